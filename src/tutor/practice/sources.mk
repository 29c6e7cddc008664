src_liblrtutor_a_SOURCES += \
  %D%/diagnosis.c %D%/diagnosis.h %D%/judgement.c %D%/judgement.h %D%/practice.c %D%/practice.h \
  %D%/preference.c %D%/preference.h %D%/progress.c %D%/progress.h %D%/question.c %D%/question.h \
  %D%/review.c %D%/review.h
