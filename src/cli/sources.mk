src_liblrtutor_a_SOURCES += \
  %D%/arguments.c %D%/arguments.h %D%/checking.c %D%/class.c %D%/class.h %D%/cli.c %D%/cli.h \
  %D%/combinations.c %D%/combinations.h %D%/destination.c %D%/destination.h %D%/feedback_files.c \
  %D%/feedback_files.h %D%/hand_ins.c %D%/hand_ins.h %D%/handed_files.c %D%/handed_files.h \
  %D%/handouts.c %D%/jobs.h %D%/language.c %D%/languages.c %D%/listing.c %D%/options.c \
  %D%/options.h %D%/output.c %D%/output.h %D%/pdf.c %D%/pdf.h %D%/printing.c %D%/run.h
