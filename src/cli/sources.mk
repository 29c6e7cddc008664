src_liblrtutor_a_SOURCES += \
  %D%/arguments.c %D%/arguments.h %D%/checking.c %D%/checking.h %D%/cli.c %D%/cli.h \
  %D%/combinations.c %D%/combinations.h %D%/destination.c %D%/destination.h %D%/hand_ins.c \
  %D%/hand_ins.h %D%/handouts.c %D%/handouts.h %D%/language.c %D%/language.h %D%/listing.c \
  %D%/listing.h %D%/options.c %D%/options.h %D%/output.c %D%/output.h %D%/pdf.c %D%/pdf.h \
  %D%/printing.c %D%/printing.h %D%/run.h
