src_liblrtutor_a_SOURCES += \
  %D%/comparison_report.c %D%/methods.c %D%/methods.h %D%/report.c %D%/report.h %D%/search.c \
  %D%/tools.h
