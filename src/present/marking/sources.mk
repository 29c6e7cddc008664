src_liblrtutor_a_SOURCES += \
  %D%/answer_grid.c %D%/answer_grid.h %D%/answer_sheet.c %D%/answer_sheet.h %D%/feedback_page.c \
  %D%/feedback_page.h %D%/finder.c %D%/finder.h %D%/kept_marks.c %D%/kept_marks.h %D%/marking.c \
  %D%/marking.h %D%/marks.c %D%/marks.h %D%/marks_json.c %D%/marks_json.h %D%/marks_report.c \
  %D%/marks_report.h %D%/sheet_text.c %D%/sheet_text.h %D%/task_headings.c %D%/task_headings.h \
  %D%/work.c %D%/work.h
