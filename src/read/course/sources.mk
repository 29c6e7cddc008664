src_liblrtutor_a_SOURCES += \
  %D%/class_list.c %D%/class_list.h %D%/csv_file.c %D%/csv_file.h %D%/roster.c %D%/roster.h \
  %D%/submission_name.c %D%/submission_name.h
