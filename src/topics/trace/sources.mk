src_liblrtutor_a_SOURCES += \
  %D%/configuration.c %D%/configuration.h %D%/growing_tree.c %D%/move_fact.c %D%/move_fact.h \
  %D%/move_skill.c %D%/move_skill.h %D%/pictures.h %D%/recovery_steps.c %D%/recovery_steps.h \
  %D%/run_sheet.c %D%/run_sheet.h %D%/top_down_ending.c %D%/top_down_ending.h %D%/trace_phase.c \
  %D%/trace_phase.h %D%/trace_scene.c %D%/trace_sheet.c
