src_liblrtutor_a_SOURCES += \
  %D%/advice.c %D%/advice.h %D%/conflict_json.c %D%/conflict_list.c %D%/conflict_report.c \
  %D%/cure.c %D%/cure.h %D%/cure_report.c %D%/cure_report.h
