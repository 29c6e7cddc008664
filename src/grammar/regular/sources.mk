src_liblrtutor_a_SOURCES += \
  %D%/machine.c %D%/machine.h %D%/regex.c %D%/regex.h %D%/right_linear.c %D%/right_linear.h \
  %D%/subject.h %D%/thompson.c %D%/thompson.h
