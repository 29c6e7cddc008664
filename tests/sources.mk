tests_suite_SOURCES = \
  %D%/base/arena_test.c %D%/base/file_test.c %D%/base/new_file_test.c %D%/base/pages_test.c \
  %D%/base/sets_test.c %D%/base/text_test.c %D%/cli/arguments_test.c %D%/cli/bootstrap_test.c \
  %D%/cli/class_test.c %D%/cli/limits_test.c %D%/cli/options_test.c %D%/cli/output_test.c \
  %D%/cli/week_test.c %D%/export/c_program_test.c %D%/export/export_test.c \
  %D%/export/figure_test.c %D%/fuzz/inputs_test.c %D%/fuzz/targets.c %D%/fuzz/targets.h \
  %D%/grammar/grammar_test.c %D%/grammar/layers_test.c %D%/grammar/sanity_test.c \
  %D%/grammar/transform_test.c %D%/model/attributes_test.c %D%/model/bison_test.c \
  %D%/model/cancel_test.c %D%/model/classify_test.c %D%/model/collection_test.c \
  %D%/model/derive_test.c %D%/model/explain_test.c %D%/model/first_test.c %D%/model/lalr_test.c \
  %D%/model/language_test.c %D%/model/other_parsers_test.c %D%/model/parse_test.c \
  %D%/model/regular_test.c %D%/model/table_test.c %D%/present/advice_test.c \
  %D%/present/causes_test.c %D%/present/fitting_test.c %D%/present/report_test.c \
  %D%/present/transcripts_test.c %D%/present/translation_test.c %D%/present/why_test.c \
  %D%/read/answer_test.c %D%/read/decode_test.c %D%/read/dialects_test.c %D%/read/ebnf_test.c \
  %D%/read/forms_test.c %D%/read/markup_test.c %D%/read/notation_test.c %D%/read/readings_test.c \
  %D%/read/sentence_test.c %D%/read/set_reader_test.c %D%/read/yacc_test.c \
  %D%/screen/completion_test.c %D%/screen/docs_test.c %D%/screen/practice_test.c \
  %D%/screen/solving_test.c %D%/screen/stepping_test.c %D%/screen/terminal_test.c \
  %D%/screen/views_test.c %D%/support/answers.c %D%/support/answers.h %D%/support/expect.c \
  %D%/support/fixture.c %D%/support/fixture.h %D%/support/harness.c %D%/support/harness.h \
  %D%/support/offscreen.c %D%/support/offscreen.h %D%/support/oracle.c %D%/support/oracle.h \
  %D%/support/screen.c %D%/support/screen.h %D%/support/shell.c %D%/support/shell.h \
  %D%/support/spell.c %D%/support/spell.h %D%/support/transcript.c %D%/support/transcript.h \
  %D%/tui/app_test.c %D%/tui/every_key_test.c %D%/tui/grid_test.c %D%/tutor/conventions_test.c \
  %D%/tutor/fairness_test.c %D%/tutor/form_test.c %D%/tutor/generator_test.c \
  %D%/tutor/judgement_test.c %D%/tutor/lesson_test.c %D%/tutor/marking_test.c \
  %D%/tutor/method_test.c %D%/tutor/progress_test.c %D%/tutor/registry_test.c \
  %D%/tutor/sheet_test.c %D%/tutor/spellings_test.c
