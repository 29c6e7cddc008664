src_liblrtutor_a_SOURCES += \
  %D%/class_report.c %D%/classify.c %D%/classify.h
