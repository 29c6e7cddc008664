src_liblrtutor_a_SOURCES += \
  %D%/autocorrect.c %D%/autocorrect.h %D%/form_file.c %D%/form_file.h %D%/grammar_copy.c \
  %D%/grammar_copy.h %D%/leftovers.c %D%/leftovers.h %D%/paper.c %D%/paper.h \
  %D%/set_statements.c %D%/set_statements.h %D%/table_head.c %D%/table_head.h %D%/table_reader.h \
  %D%/trace_cells.c %D%/trace_cells.h %D%/written_derivation.c %D%/written_derivation.h \
  %D%/written_sets.c %D%/written_sets.h %D%/written_states.c %D%/written_states.h \
  %D%/written_table.c %D%/written_table.h %D%/written_trace.c %D%/written_trace.h \
  %D%/written_verdict.c %D%/written_verdict.h
