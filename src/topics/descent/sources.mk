src_liblrtutor_a_SOURCES += \
  %D%/backtrack_method.c %D%/backtrack_trace.c %D%/backtrack_trace.h %D%/c_program.c \
  %D%/c_program.h %D%/descent_method.c %D%/descent_trace.c %D%/descent_trace.h \
  %D%/left_recursion.c %D%/left_recursion.h %D%/program_phase.c %D%/program_phase.h %D%/tables.h
