AM_CPPFLAGS = -I$(srcdir)/src -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE $(NCURSESW_INCLUDES) \
  $(EXPAT_CFLAGS) $(LIBZIP_CFLAGS) \
  -DPKGDATADIR='"$(pkgdatadir)"' -DLOCALEDIR='"$(localedir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
  -Wmissing-prototypes -Wformat=2 -Wvla
ARFLAGS = cr
LDADD = src/liblrtutor.a $(NCURSESW_LIBS) $(EXPAT_LIBS) $(LIBZIP_LIBS)

bin_PROGRAMS = lrtutor
lrtutor_SOURCES = src/main.c

noinst_LIBRARIES = src/liblrtutor.a
src_liblrtutor_a_SOURCES = \
  src/base/agenda.c \
  src/base/agenda.h \
  src/base/arena.c \
  src/base/arena.h \
  src/base/base.h \
  src/base/budget.c \
  src/base/budget.h \
  src/base/diagnostics.c \
  src/base/diagnostics.h \
  src/base/file.c \
  src/base/file.h \
  src/base/heap.c \
  src/base/heap.h \
  src/base/natural.c \
  src/base/natural.h \
  src/base/new_file.c \
  src/base/new_file.h \
  src/base/pages.c \
  src/base/pages.h \
  src/base/pool.c \
  src/base/pool.h \
  src/base/random.h \
  src/base/sets.c \
  src/base/sets.h \
  src/base/tex_signs.c \
  src/base/tex_signs.h \
  src/base/text.c \
  src/base/text.h \
  src/base/translation.c \
  src/base/translation.h \
  src/base/vec.c \
  src/base/vec.h \
  src/cli/arguments.c \
  src/cli/arguments.h \
  src/cli/checking.c \
  src/cli/checking.h \
  src/cli/cli.c \
  src/cli/cli.h \
  src/cli/combinations.c \
  src/cli/combinations.h \
  src/cli/destination.c \
  src/cli/destination.h \
  src/cli/hand_ins.c \
  src/cli/hand_ins.h \
  src/cli/handouts.c \
  src/cli/handouts.h \
  src/cli/language.c \
  src/cli/language.h \
  src/cli/listing.c \
  src/cli/listing.h \
  src/cli/options.c \
  src/cli/options.h \
  src/cli/output.c \
  src/cli/output.h \
  src/cli/pdf.c \
  src/cli/pdf.h \
  src/cli/printing.c \
  src/cli/printing.h \
  src/cli/run.h \
  src/export/beamer.c \
  src/export/beamer.h \
  src/export/csv.c \
  src/export/csv.h \
  src/export/dot.c \
  src/export/dot.h \
  src/export/export.h \
  src/export/format.c \
  src/export/format.h \
  src/export/json_export.c \
  src/export/json_export.h \
  src/export/latex.c \
  src/export/latex.h \
  src/export/markdown.c \
  src/export/markdown.h \
  src/export/native.c \
  src/export/native.h \
  src/export/svg.c \
  src/export/svg.h \
  src/export/tex_figure.c \
  src/export/tex_figure.h \
  src/export/tex_line.c \
  src/export/tex_line.h \
  src/export/tex_table.c \
  src/export/tex_table.h \
  src/export/text.c \
  src/export/text.h \
  src/grammar/conventions.c \
  src/grammar/conventions.h \
  src/grammar/derivers.c \
  src/grammar/derivers.h \
  src/grammar/draft.c \
  src/grammar/draft.h \
  src/grammar/flaws.c \
  src/grammar/flaws.h \
  src/grammar/grammar.c \
  src/grammar/grammar.h \
  src/grammar/recursion.c \
  src/grammar/recursion.h \
  src/grammar/rewrite.c \
  src/grammar/rewrite.h \
  src/grammar/simplify.c \
  src/grammar/simplify.h \
  src/grammar/top_down.c \
  src/grammar/top_down.h \
  src/grammar/transform.c \
  src/grammar/transform.h \
  src/grammar/useful.c \
  src/grammar/useful.h \
  src/model/augment.c \
  src/model/augment.h \
  src/model/conflicts/ambiguity.c \
  src/model/conflicts/ambiguity.h \
  src/model/conflicts/ancestors.c \
  src/model/conflicts/ancestors.h \
  src/model/conflicts/explanation.c \
  src/model/conflicts/explanation.h \
  src/model/conflicts/viable_prefix.c \
  src/model/conflicts/viable_prefix.h \
  src/model/conflicts/yields.c \
  src/model/conflicts/yields.h \
  src/model/construction.c \
  src/model/construction.h \
  src/model/derive/derive.c \
  src/model/derive/derive.h \
  src/model/derive/phrases.c \
  src/model/derive/phrases.h \
  src/model/earley/chart.c \
  src/model/earley/chart.h \
  src/model/forest/forest.c \
  src/model/forest/forest.h \
  src/model/forest/smallest_trees.c \
  src/model/forest/smallest_trees.h \
  src/model/history/growing_sets.c \
  src/model/history/growing_sets.h \
  src/model/history/history.c \
  src/model/history/history.h \
  src/model/lalr/merge.c \
  src/model/lalr/merge.h \
  src/model/lalr/propagate.c \
  src/model/lalr/propagate.h \
  src/model/language/coverage.c \
  src/model/language/coverage.h \
  src/model/language/equivalence.c \
  src/model/language/equivalence.h \
  src/model/language/likeness.c \
  src/model/language/likeness.h \
  src/model/language/short_sentences.c \
  src/model/language/short_sentences.h \
  src/model/language/two_trees.c \
  src/model/language/two_trees.h \
  src/model/language/word_sets.c \
  src/model/language/word_sets.h \
  src/model/ll/contexts.c \
  src/model/ll/contexts.h \
  src/model/ll/full_ll.c \
  src/model/ll/full_ll.h \
  src/model/ll/ll_table.c \
  src/model/ll/ll_table.h \
  src/model/ll/select.c \
  src/model/ll/select.h \
  src/model/lr/automaton.c \
  src/model/lr/automaton.h \
  src/model/lr/closure.c \
  src/model/lr/closure.h \
  src/model/lr/collection.c \
  src/model/lr/collection.h \
  src/model/lr/lr_table.c \
  src/model/lr/lr_table.h \
  src/model/lr/numbering.c \
  src/model/lr/numbering.h \
  src/model/parse/ll_parser.c \
  src/model/parse/ll_parser.h \
  src/model/parse/lr_parser.c \
  src/model/parse/lr_parser.h \
  src/model/parse/parse.c \
  src/model/parse/parse.h \
  src/model/parse/parser.c \
  src/model/parse/parser.h \
  src/model/parse/rejection.c \
  src/model/parse/rejection.h \
  src/model/parse/table_parse.c \
  src/model/parse/table_parse.h \
  src/model/parse/tree.c \
  src/model/parse/tree.h \
  src/model/sets/first.c \
  src/model/sets/first.h \
  src/model/sets/follow.c \
  src/model/sets/follow.h \
  src/model/sets/lookahead.c \
  src/model/sets/lookahead.h \
  src/model/sets/passes.c \
  src/model/sets/passes.h \
  src/model/sets/pieces.c \
  src/model/sets/pieces.h \
  src/model/table/precedence.c \
  src/model/table/precedence.h \
  src/model/table/table.c \
  src/model/table/table.h \
  src/model/table/table_builder.c \
  src/model/table/table_builder.h \
  src/present/charset.c \
  src/present/charset.h \
  src/present/document.h \
  src/present/fact.h \
  src/present/figure.h \
  src/present/figure/diagram.c \
  src/present/figure/diagram.h \
  src/present/figure/scene_figure.c \
  src/present/figure/scene_figure.h \
  src/present/figure_sheet.c \
  src/present/figure_sheet.h \
  src/present/grammar_text.c \
  src/present/grammar_text.h \
  src/present/json.c \
  src/present/json.h \
  src/present/lesson/feedback.c \
  src/present/lesson/feedback.h \
  src/present/lesson/piece_filter.c \
  src/present/lesson/piece_filter.h \
  src/present/lesson/reason.c \
  src/present/lesson/reason.h \
  src/present/lesson/refusal.c \
  src/present/lesson/refusal.h \
  src/present/lesson/solution.c \
  src/present/lesson/solution.h \
  src/present/line.c \
  src/present/line.h \
  src/present/marking/feedback_page.c \
  src/present/marking/feedback_page.h \
  src/present/marking/marking.c \
  src/present/marking/marking.h \
  src/present/marking/marks.c \
  src/present/marking/marks.h \
  src/present/marking/marks_json.c \
  src/present/marking/marks_json.h \
  src/present/plain.c \
  src/present/plain.h \
  src/present/scene.h \
  src/present/sheet.c \
  src/present/sheet.h \
  src/present/show.c \
  src/present/show.h \
  src/present/tree_picture.c \
  src/present/tree_picture.h \
  src/present/view.c \
  src/present/view.h \
  src/read/answer/answer.c \
  src/read/answer/answer.h \
  src/read/answer/answer_head.c \
  src/read/answer/answer_head.h \
  src/read/answer/answer_reader.h \
  src/read/answer/paper.c \
  src/read/answer/paper.h \
  src/read/answer/parts.c \
  src/read/answer/parts.h \
  src/read/answer/scanner.c \
  src/read/answer/scanner.h \
  src/read/answer/typed.c \
  src/read/answer/typed.h \
  src/read/answer/typed_actions.c \
  src/read/answer/typed_actions.h \
  src/read/answer/typed_states.c \
  src/read/answer/typed_states.h \
  src/read/answer/typing.c \
  src/read/answer/typing.h \
  src/read/answer/written_numbers.c \
  src/read/answer/written_numbers.h \
  src/read/answer/written_sets.c \
  src/read/answer/written_sets.h \
  src/read/answer/written_states.c \
  src/read/answer/written_states.h \
  src/read/answer/written_trace.c \
  src/read/answer/written_trace.h \
  src/read/answer/written_verdict.c \
  src/read/answer/written_verdict.h \
  src/read/dialects/alternative_order.c \
  src/read/dialects/alternative_order.h \
  src/read/dialects/antlr.c \
  src/read/dialects/antlr.h \
  src/read/dialects/cup.c \
  src/read/dialects/cup.h \
  src/read/dialects/cursor.c \
  src/read/dialects/cursor.h \
  src/read/dialects/dialect.c \
  src/read/dialects/dialect.h \
  src/read/dialects/functional.c \
  src/read/dialects/functional.h \
  src/read/dialects/jflap.c \
  src/read/dialects/jflap.h \
  src/read/dialects/lexer.c \
  src/read/dialects/lexer.h \
  src/read/dialects/ply.c \
  src/read/dialects/ply.h \
  src/read/dialects/templates.c \
  src/read/dialects/templates.h \
  src/read/dialects/yacc.c \
  src/read/dialects/yacc.h \
  src/read/exercise_reader.c \
  src/read/exercise_reader.h \
  src/read/grammar/arrows.c \
  src/read/grammar/arrows.h \
  src/read/grammar/checks.c \
  src/read/grammar/checks.h \
  src/read/grammar/choices.c \
  src/read/grammar/choices.h \
  src/read/grammar/chunks.c \
  src/read/grammar/chunks.h \
  src/read/grammar/directives.c \
  src/read/grammar/directives.h \
  src/read/grammar/empty_string.c \
  src/read/grammar/empty_string.h \
  src/read/grammar/exercise.h \
  src/read/grammar/extent.c \
  src/read/grammar/extent.h \
  src/read/grammar/fit.c \
  src/read/grammar/fit.h \
  src/read/grammar/frames.c \
  src/read/grammar/frames.h \
  src/read/grammar/headers.c \
  src/read/grammar/headers.h \
  src/read/grammar/lines.c \
  src/read/grammar/lines.h \
  src/read/grammar/long_names.c \
  src/read/grammar/long_names.h \
  src/read/grammar/markup.c \
  src/read/grammar/markup.h \
  src/read/grammar/productions.c \
  src/read/grammar/productions.h \
  src/read/grammar/reading.c \
  src/read/grammar/reading.h \
  src/read/grammar/rule_ends.c \
  src/read/grammar/rule_ends.h \
  src/read/grammar/rule_head.c \
  src/read/grammar/rule_head.h \
  src/read/grammar/rule_numbers.c \
  src/read/grammar/rule_numbers.h \
  src/read/grammar/rules.c \
  src/read/grammar/rules.h \
  src/read/grammar/signs.c \
  src/read/grammar/signs.h \
  src/read/grammar/strays.c \
  src/read/grammar/strays.h \
  src/read/grammar/symbols.c \
  src/read/grammar/symbols.h \
  src/read/grammar/terminals.c \
  src/read/grammar/terminals.h \
  src/read/markup/flow.c \
  src/read/markup/flow.h \
  src/read/markup/html.c \
  src/read/markup/html.h \
  src/read/markup/office.c \
  src/read/markup/office.h \
  src/read/markup/page.c \
  src/read/markup/page.h \
  src/read/markup/tex_text.c \
  src/read/markup/tex_text.h \
  src/read/markup/worksheet.c \
  src/read/markup/worksheet.h \
  src/read/markup/xml.c \
  src/read/markup/xml.h \
  src/read/notation.c \
  src/read/notation.h \
  src/read/readings.c \
  src/read/readings.h \
  src/read/roster.c \
  src/read/roster.h \
  src/read/sentence.c \
  src/read/sentence.h \
  src/read/text/decode.c \
  src/read/text/decode.h \
  src/read/text/grid.c \
  src/read/text/grid.h \
  src/read/text/latex.c \
  src/read/text/latex.h \
  src/read/text/normalize.c \
  src/read/text/normalize.h \
  src/read/text/phrase.c \
  src/read/text/phrase.h \
  src/read/text/spellings.c \
  src/read/text/spellings.h \
  src/read/text_reader.c \
  src/read/text_reader.h \
  src/topics/automaton/automaton_diagram.c \
  src/topics/automaton/automaton_diagram.h \
  src/topics/automaton/goto_skill.c \
  src/topics/automaton/goto_skill.h \
  src/topics/automaton/item_facts.c \
  src/topics/automaton/item_facts.h \
  src/topics/automaton/item_phase.c \
  src/topics/automaton/item_phase.h \
  src/topics/automaton/item_reason.c \
  src/topics/automaton/item_reason.h \
  src/topics/automaton/item_skills.c \
  src/topics/automaton/item_skills.h \
  src/topics/automaton/prefix_report.c \
  src/topics/automaton/prefix_report.h \
  src/topics/automaton/show_item.c \
  src/topics/automaton/show_item.h \
  src/topics/automaton/show_state.c \
  src/topics/automaton/show_state.h \
  src/topics/automaton/state_finder.c \
  src/topics/automaton/state_finder.h \
  src/topics/automaton/state_scene.c \
  src/topics/automaton/state_scene.h \
  src/topics/automaton/state_sheet.c \
  src/topics/automaton/state_sheet.h \
  src/topics/classes/class_report.c \
  src/topics/classes/class_report.h \
  src/topics/classes/classify.c \
  src/topics/classes/classify.h \
  src/topics/compare/comparison.c \
  src/topics/compare/comparison.h \
  src/topics/compare/comparison_report.c \
  src/topics/compare/comparison_report.h \
  src/topics/conflicts/advice.c \
  src/topics/conflicts/advice.h \
  src/topics/conflicts/conflict_json.c \
  src/topics/conflicts/conflict_json.h \
  src/topics/conflicts/conflict_report.c \
  src/topics/conflicts/conflict_report.h \
  src/topics/conflicts/cure.c \
  src/topics/conflicts/cure.h \
  src/topics/conflicts/cure_report.c \
  src/topics/conflicts/cure_report.h \
  src/topics/derive/derivation_sheet.c \
  src/topics/derive/derivation_sheet.h \
  src/topics/derive/derive_method.c \
  src/topics/derive/derive_method.h \
  src/topics/derive/derived_step.c \
  src/topics/derive/derived_step.h \
  src/topics/derive/phrase_sheet.c \
  src/topics/derive/phrase_sheet.h \
  src/topics/derive/tree_phase.c \
  src/topics/derive/tree_phase.h \
  src/topics/derive/tree_report.c \
  src/topics/derive/tree_report.h \
  src/topics/glossary/terms.c \
  src/topics/glossary/terms.h \
  src/topics/grammar/flaw_report.c \
  src/topics/grammar/flaw_report.h \
  src/topics/grammar/grammar_phase.c \
  src/topics/grammar/grammar_phase.h \
  src/topics/grammar/grammar_sheet.c \
  src/topics/grammar/grammar_sheet.h \
  src/topics/grammar/production_fact.c \
  src/topics/grammar/production_fact.h \
  src/topics/grammar/rewriting.c \
  src/topics/grammar/rewriting.h \
  src/topics/lalr/lalr_method.c \
  src/topics/lalr/lalr_method.h \
  src/topics/lalr/lalr_skills.c \
  src/topics/lalr/lalr_skills.h \
  src/topics/lalr/lookahead_phase.c \
  src/topics/lalr/lookahead_phase.h \
  src/topics/lalr/merge_phase.c \
  src/topics/lalr/merge_phase.h \
  src/topics/language/grammar_tasks.c \
  src/topics/language/grammar_tasks.h \
  src/topics/language/language_report.c \
  src/topics/language/language_report.h \
  src/topics/language/own_answer.c \
  src/topics/language/own_answer.h \
  src/topics/ll/context_fact.c \
  src/topics/ll/context_fact.h \
  src/topics/ll/context_phase.c \
  src/topics/ll/context_phase.h \
  src/topics/ll/context_sheet.c \
  src/topics/ll/context_sheet.h \
  src/topics/ll/ll_conflict.c \
  src/topics/ll/ll_conflict.h \
  src/topics/ll/ll_entries.c \
  src/topics/ll/ll_entries.h \
  src/topics/ll/ll_methods.c \
  src/topics/ll/ll_methods.h \
  src/topics/ll/ll_parse_phase.c \
  src/topics/ll/ll_parse_phase.h \
  src/topics/ll/ll_table_phase.c \
  src/topics/ll/ll_table_phase.h \
  src/topics/ll/select_phase.c \
  src/topics/ll/select_phase.h \
  src/topics/ll/select_sheet.c \
  src/topics/ll/select_sheet.h \
  src/topics/lr/lr_advice.c \
  src/topics/lr/lr_advice.h \
  src/topics/lr/lr_cause.c \
  src/topics/lr/lr_cause.h \
  src/topics/lr/lr_conflict.c \
  src/topics/lr/lr_conflict.h \
  src/topics/lr/lr_entries.c \
  src/topics/lr/lr_entries.h \
  src/topics/lr/lr_methods.c \
  src/topics/lr/lr_methods.h \
  src/topics/lr/lr_parse_phase.c \
  src/topics/lr/lr_parse_phase.h \
  src/topics/lr/lr_skills.c \
  src/topics/lr/lr_skills.h \
  src/topics/lr/lr_table_phase.c \
  src/topics/lr/lr_table_phase.h \
  src/topics/marking/item_marking.c \
  src/topics/marking/item_marking.h \
  src/topics/marking/own_sets.c \
  src/topics/marking/own_sets.h \
  src/topics/marking/own_states.c \
  src/topics/marking/own_states.h \
  src/topics/marking/replay.c \
  src/topics/marking/replay.h \
  src/topics/marking/set_marking.c \
  src/topics/marking/set_marking.h \
  src/topics/marking/table_causes.c \
  src/topics/marking/table_causes.h \
  src/topics/marking/table_marking.c \
  src/topics/marking/table_marking.h \
  src/topics/marking/task_marking.c \
  src/topics/marking/task_marking.h \
  src/topics/marking/trace_marking.c \
  src/topics/marking/trace_marking.h \
  src/topics/methods.c \
  src/topics/methods.h \
  src/topics/primer/by_hand.c \
  src/topics/primer/by_hand.h \
  src/topics/primer/primer_method.c \
  src/topics/primer/primer_method.h \
  src/topics/report.c \
  src/topics/report.h \
  src/topics/sets/first_phase.c \
  src/topics/sets/first_phase.h \
  src/topics/sets/follow_phase.c \
  src/topics/sets/follow_phase.h \
  src/topics/sets/mistaken_sets.c \
  src/topics/sets/mistaken_sets.h \
  src/topics/sets/set_facts.c \
  src/topics/sets/set_facts.h \
  src/topics/sets/set_json.c \
  src/topics/sets/set_json.h \
  src/topics/sets/set_reason.c \
  src/topics/sets/set_reason.h \
  src/topics/sets/set_sheet.c \
  src/topics/sets/set_sheet.h \
  src/topics/sets/set_skills.c \
  src/topics/sets/set_skills.h \
  src/topics/table/entry_reason.c \
  src/topics/table/entry_reason.h \
  src/topics/table/show_action.c \
  src/topics/table/show_action.h \
  src/topics/table/table_check.c \
  src/topics/table/table_check.h \
  src/topics/table/table_facts.c \
  src/topics/table/table_facts.h \
  src/topics/table/table_json.c \
  src/topics/table/table_json.h \
  src/topics/table/table_kind.h \
  src/topics/table/table_marks.h \
  src/topics/table/table_mistakes.c \
  src/topics/table/table_mistakes.h \
  src/topics/table/table_phase.c \
  src/topics/table/table_phase.h \
  src/topics/table/table_sheet.c \
  src/topics/table/table_sheet.h \
  src/topics/table/table_skills.c \
  src/topics/table/table_skills.h \
  src/topics/table/verdict.c \
  src/topics/table/verdict.h \
  src/topics/trace/configuration.c \
  src/topics/trace/configuration.h \
  src/topics/trace/growing_tree.c \
  src/topics/trace/growing_tree.h \
  src/topics/trace/move_fact.c \
  src/topics/trace/move_fact.h \
  src/topics/trace/move_skill.c \
  src/topics/trace/move_skill.h \
  src/topics/trace/trace_phase.c \
  src/topics/trace/trace_phase.h \
  src/topics/trace/trace_scene.c \
  src/topics/trace/trace_scene.h \
  src/topics/trace/trace_sheet.c \
  src/topics/trace/trace_sheet.h \
  src/tui/core/app.c \
  src/tui/core/app.h \
  src/tui/core/canvas.c \
  src/tui/core/canvas.h \
  src/tui/core/events.c \
  src/tui/core/events.h \
  src/tui/core/frame.c \
  src/tui/core/frame.h \
  src/tui/core/input.c \
  src/tui/core/input.h \
  src/tui/core/key.c \
  src/tui/core/key.h \
  src/tui/core/layout.c \
  src/tui/core/layout.h \
  src/tui/core/mode.h \
  src/tui/core/pane.c \
  src/tui/core/pane.h \
  src/tui/core/screen_grid.c \
  src/tui/core/screen_grid.h \
  src/tui/core/screen_options.h \
  src/tui/core/theme.c \
  src/tui/core/theme.h \
  src/tui/modes/answering.c \
  src/tui/modes/answering.h \
  src/tui/modes/class_list.c \
  src/tui/modes/class_list.h \
  src/tui/modes/comparing.c \
  src/tui/modes/comparing.h \
  src/tui/modes/conflicts.c \
  src/tui/modes/conflicts.h \
  src/tui/modes/doubting.c \
  src/tui/modes/doubting.h \
  src/tui/modes/editing.c \
  src/tui/modes/editing.h \
  src/tui/modes/jumping.c \
  src/tui/modes/jumping.h \
  src/tui/modes/method_menu.c \
  src/tui/modes/method_menu.h \
  src/tui/modes/own_grammar.c \
  src/tui/modes/own_grammar.h \
  src/tui/modes/picker.c \
  src/tui/modes/picker.h \
  src/tui/modes/practising.c \
  src/tui/modes/practising.h \
  src/tui/modes/reloading.c \
  src/tui/modes/reloading.h \
  src/tui/modes/saving.c \
  src/tui/modes/saving.h \
  src/tui/modes/score.c \
  src/tui/modes/score.h \
  src/tui/modes/searching.c \
  src/tui/modes/searching.h \
  src/tui/modes/stepping.c \
  src/tui/modes/stepping.h \
  src/tui/modes/term_list.c \
  src/tui/modes/term_list.h \
  src/tui/modes/transforming.c \
  src/tui/modes/transforming.h \
  src/tui/modes/walking.c \
  src/tui/modes/walking.h \
  src/tui/modes/why.c \
  src/tui/modes/why.h \
  src/tui/start.c \
  src/tui/start.h \
  src/tui/terminal/editor.c \
  src/tui/terminal/editor.h \
  src/tui/terminal/keyboard.c \
  src/tui/terminal/keyboard.h \
  src/tui/terminal/terminal.c \
  src/tui/terminal/terminal.h \
  src/tui/tui.c \
  src/tui/tui.h \
  src/tui/widgets/help.c \
  src/tui/widgets/help.h \
  src/tui/widgets/menu.c \
  src/tui/widgets/menu.h \
  src/tui/widgets/pager.c \
  src/tui/widgets/pager.h \
  src/tui/widgets/prompt.c \
  src/tui/widgets/prompt.h \
  src/tui/widgets/scrolling.c \
  src/tui/widgets/scrolling.h \
  src/tutor/catalog.c \
  src/tutor/catalog.h \
  src/tutor/diagnosis.c \
  src/tutor/diagnosis.h \
  src/tutor/fixed_states.c \
  src/tutor/fixed_states.h \
  src/tutor/generator.c \
  src/tutor/generator.h \
  src/tutor/glossary.c \
  src/tutor/glossary.h \
  src/tutor/grammar_walk.c \
  src/tutor/grammar_walk.h \
  src/tutor/judgement.c \
  src/tutor/judgement.h \
  src/tutor/lesson.c \
  src/tutor/lesson.h \
  src/tutor/library.c \
  src/tutor/library.h \
  src/tutor/matching/branch_and_bound.c \
  src/tutor/matching/branch_and_bound.h \
  src/tutor/matching/claims.c \
  src/tutor/matching/claims.h \
  src/tutor/matching/matching.c \
  src/tutor/matching/matching.h \
  src/tutor/method.c \
  src/tutor/method.h \
  src/tutor/phase.h \
  src/tutor/practice.c \
  src/tutor/practice.h \
  src/tutor/preference.c \
  src/tutor/preference.h \
  src/tutor/progress.c \
  src/tutor/progress.h \
  src/tutor/question.c \
  src/tutor/question.h \
  src/tutor/registry.c \
  src/tutor/registry.h \
  src/tutor/review.c \
  src/tutor/review.h \
  src/tutor/shown.h \
  src/tutor/skill.h \
  src/tutor/task.c \
  src/tutor/task.h

dist_pkgdata_DATA = data/glossary.txt

exercisesdir = $(pkgdatadir)/exercises
dist_exercises_DATA = \
  data/exercises/ambiguous-sum.g \
  data/exercises/common-prefix.g \
  data/exercises/course.txt \
  data/exercises/dangling-else.g \
  data/exercises/design.g \
  data/exercises/expr.g \
  data/exercises/first-follow.g \
  data/exercises/follow2.g \
  data/exercises/int-sum.g \
  data/exercises/layers.g \
  data/exercises/left-recursion.g \
  data/exercises/lr0-conflict.g \
  data/exercises/nearest-if.g \
  data/exercises/needs-two.g \
  data/exercises/nested-b.g \
  data/exercises/not-lalr.g \
  data/exercises/not-slr.g \
  data/exercises/optional-b.g \
  data/exercises/paren-sum.g \
  data/exercises/phrases.g \
  data/exercises/pointer.g \
  data/exercises/precedence.g \
  data/exercises/prefix-b.g \
  data/exercises/primer.g \
  data/exercises/seminar3.g \
  data/exercises/sum.g \
  data/exercises/tail-expr.g \
  data/exercises/two-b-lists.g \
  data/exercises/two-c.g \
  data/exercises/two-contexts.g \
  data/exercises/two-stacks.g \
  data/exercises/two-trees.g
notationsdir = $(pkgdatadir)/notations
dist_notations_DATA = \
  data/notations/appel.notation \
  data/notations/chinese.notation \
  data/notations/dragon.notation \
  data/notations/from-one.notation \
  data/notations/triples.notation \
  data/notations/two-stacks.notation

# The program looks for its data beside itself, also in a separate build folder.
all-local:
	@$(MKDIR_P) data
	@for name in exercises notations glossary.txt; do \
	  test -e data/$$name || $(LN_S) "$(abs_srcdir)/data/$$name" data/$$name; \
	done

distclean-local:
	for name in exercises notations glossary.txt; do test ! -h data/$$name || rm data/$$name; done

dist_man_MANS = man/lrtutor.1 man/lrtutor.5

bashdir = $(datadir)/bash-completion/completions
dist_bash_DATA = data/completions/lrtutor
zshdir = $(datadir)/zsh/site-functions
dist_zsh_DATA = data/completions/_lrtutor
fishdir = $(datadir)/fish/vendor_completions.d
dist_fish_DATA = data/completions/lrtutor.fish

if HAVE_MSGFMT
romaniandir = $(localedir)/ro/LC_MESSAGES
romanian_DATA = data/locale/ro/LC_MESSAGES/lrtutor.mo
endif
data/locale/ro/LC_MESSAGES/lrtutor.mo: data/po/ro.po
	@$(MKDIR_P) $(@D)
	$(AM_V_GEN)$(MSGFMT) --check --output-file=$@ $(srcdir)/data/po/ro.po

update-po:
	$(srcdir)/data/po/template | msgmerge -q --no-wrap --no-fuzzy-matching $(srcdir)/data/po/ro.po - \
	  | msgattrib --no-wrap --no-obsolete --sort-output --output-file=ro.po.new
	mv ro.po.new $(srcdir)/data/po/ro.po

CLEANFILES = data/locale/ro/LC_MESSAGES/lrtutor.mo tests/bench/bench tests/fuzz/fuzzer
EXTRA_DIST = LICENSE README.md bootstrap data/po docs tests/expected tests/fuzz/fuzzer.c tests/fuzz/inputs

if HAVE_CHECK
check_PROGRAMS = tests/suite
TESTS = tests/suite
else
check-local:
	@echo 'The tests need the Check library: run "./bootstrap check".' >&2; exit 1
endif

TEST_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/tests \
  -DSOURCE_FOLDER='"$(abs_srcdir)"' -DBUILD_FOLDER='"$(abs_builddir)"'
tests_suite_CPPFLAGS = $(TEST_CPPFLAGS) $(CHECK_CFLAGS)
tests_suite_LDADD = $(LDADD) $(CHECK_LIBS)
tests_suite_SOURCES = \
  tests/base/arena_test.c \
  tests/base/file_test.c \
  tests/base/new_file_test.c \
  tests/base/pages_test.c \
  tests/base/sets_test.c \
  tests/base/text_test.c \
  tests/cli/arguments_test.c \
  tests/cli/class_test.c \
  tests/cli/limits_test.c \
  tests/cli/options_test.c \
  tests/cli/output_test.c \
  tests/export/export_test.c \
  tests/export/figure_test.c \
  tests/fuzz/inputs_test.c \
  tests/fuzz/targets.c \
  tests/fuzz/targets.h \
  tests/grammar/grammar_test.c \
  tests/grammar/sanity_test.c \
  tests/grammar/transform_test.c \
  tests/model/bison_test.c \
  tests/model/cancel_test.c \
  tests/model/classify_test.c \
  tests/model/collection_test.c \
  tests/model/derive_test.c \
  tests/model/explain_test.c \
  tests/model/first_test.c \
  tests/model/lalr_test.c \
  tests/model/language_test.c \
  tests/model/parse_test.c \
  tests/model/table_test.c \
  tests/present/advice_test.c \
  tests/present/causes_test.c \
  tests/present/report_test.c \
  tests/present/transcripts_test.c \
  tests/present/translation_test.c \
  tests/present/why_test.c \
  tests/read/answer_test.c \
  tests/read/decode_test.c \
  tests/read/dialects_test.c \
  tests/read/ebnf_test.c \
  tests/read/forms_test.c \
  tests/read/markup_test.c \
  tests/read/notation_test.c \
  tests/read/readings_test.c \
  tests/read/sentence_test.c \
  tests/read/yacc_test.c \
  tests/screen/completion_test.c \
  tests/screen/docs_test.c \
  tests/screen/practice_test.c \
  tests/screen/stepping_test.c \
  tests/screen/terminal_test.c \
  tests/screen/views_test.c \
  tests/support/expect.c \
  tests/support/fixture.c \
  tests/support/fixture.h \
  tests/support/harness.c \
  tests/support/harness.h \
  tests/support/offscreen.c \
  tests/support/offscreen.h \
  tests/support/oracle.c \
  tests/support/oracle.h \
  tests/support/screen.c \
  tests/support/screen.h \
  tests/support/shell.c \
  tests/support/shell.h \
  tests/support/spell.c \
  tests/support/spell.h \
  tests/support/transcript.c \
  tests/support/transcript.h \
  tests/tui/app_test.c \
  tests/tui/grid_test.c \
  tests/tutor/conventions_test.c \
  tests/tutor/generator_test.c \
  tests/tutor/judgement_test.c \
  tests/tutor/lesson_test.c \
  tests/tutor/marking_test.c \
  tests/tutor/method_test.c \
  tests/tutor/progress_test.c \
  tests/tutor/registry_test.c \
  tests/tutor/sheet_test.c \
  tests/tutor/spellings_test.c

# Remakes the transcripts, so that "git diff" shows each sentence that has changed.
expected: all tests/suite
	@LRTUTOR_REMAKE=1 CK_RUN_CASE=each_transcript_is_what_the_program_says tests/suite

# make bench GRAMMARS=folder
EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_CPPFLAGS = $(TEST_CPPFLAGS)
tests_bench_bench_SOURCES = \
  tests/bench/bench.c \
  tests/bench/bench.h \
  tests/bench/bison.c \
  tests/bench/growth.c \
  tests/bench/latency.c \
  tests/bench/sentences.c
bench: all tests/bench/bench
	@tests/bench/bench "$(GRAMMARS)"

# Needs clang: make fuzz FUZZ_TARGET=yacc
FUZZ_TARGET = grammar
FUZZ_LIMIT = -max_total_time=240
FUZZ_FLAGS = -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
FUZZ_FILES = $(srcdir)/tests/fuzz/fuzzer.c $(srcdir)/tests/fuzz/targets.c
tests/fuzz/fuzzer: $(FUZZ_FILES) $(src_liblrtutor_a_SOURCES)
	@$(MKDIR_P) $(@D)
	$(AM_V_CCLD)clang $(FUZZ_FLAGS) $(DEFS) $(TEST_CPPFLAGS) -o $@ $(FUZZ_FILES) \
	  `find $(srcdir)/src -name '*.c' | grep -Ev '/src/(main|cli/|tui/)'` $(EXPAT_LIBS) $(LIBZIP_LIBS)
fuzz: tests/fuzz/fuzzer
	@$(MKDIR_P) fuzz-corpus/$(FUZZ_TARGET)
	FUZZ_TARGET=$(FUZZ_TARGET) tests/fuzz/fuzzer $(FUZZ_LIMIT) -max_len=600 \
	  -timeout=10 -artifact_prefix=fuzz-corpus/$(FUZZ_TARGET)- \
	  fuzz-corpus/$(FUZZ_TARGET) $(srcdir)/tests/fuzz/inputs/$(FUZZ_TARGET)

tidy:
	find $(srcdir)/src $(srcdir)/tests -name '*.c' | xargs -P `getconf _NPROCESSORS_ONLN` -I FILE \
	  clang-tidy --quiet FILE -- -std=c11 $(DEFS) $(tests_suite_CPPFLAGS) -fno-caret-diagnostics

.PHONY: bench expected fuzz tidy update-po
