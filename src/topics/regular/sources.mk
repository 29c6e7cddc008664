src_liblrtutor_a_SOURCES += \
  %D%/elimination_phase.c %D%/machine_part.c %D%/machine_part.h %D%/partition_phase.c \
  %D%/position_phase.c %D%/regular.h %D%/regular_methods.c %D%/regular_methods.h %D%/run_phase.c \
  %D%/scan_phase.c %D%/show_machine.c %D%/show_machine.h %D%/subset_phase.c %D%/text_parts.c \
  %D%/thompson_figure.c %D%/thompson_phase.c
