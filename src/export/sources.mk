src_liblrtutor_a_SOURCES += \
  %D%/beamer.c %D%/beamer.h %D%/csv.c %D%/csv.h %D%/dot.c %D%/dot.h %D%/export.h %D%/format.c \
  %D%/format.h %D%/json_export.c %D%/json_export.h %D%/latex.c %D%/latex.h %D%/markdown.c \
  %D%/markdown.h %D%/native.c %D%/native.h %D%/svg.c %D%/svg.h %D%/tex_figure.c %D%/tex_figure.h \
  %D%/tex_line.c %D%/tex_line.h %D%/tex_table.c %D%/tex_table.h %D%/text.c %D%/text.h
