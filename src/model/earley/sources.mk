src_liblrtutor_a_SOURCES += \
  %D%/chart.c %D%/chart.h
