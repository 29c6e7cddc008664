src_liblrtutor_a_SOURCES += \
  %D%/automaton_kind.h %D%/charset.c %D%/charset.h %D%/document.h %D%/fact.h %D%/figure.h \
  %D%/figure_sheet.c %D%/figure_sheet.h %D%/fitting.c %D%/fitting.h %D%/grammar_text.c \
  %D%/grammar_text.h %D%/json.c %D%/json.h %D%/line.c %D%/line.h %D%/plain.c %D%/plain.h \
  %D%/scene.h %D%/sheet.c %D%/sheet.h %D%/show.c %D%/show.h %D%/tree_picture.c \
  %D%/tree_picture.h %D%/view.c %D%/view.h
