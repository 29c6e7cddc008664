src_liblrtutor_a_SOURCES += \
  %D%/beamer.c %D%/csv.c %D%/dot.c %D%/export.h %D%/form.c %D%/format.c %D%/format.h \
  %D%/gradescope.c %D%/json_export.c %D%/latex.c %D%/markdown.c %D%/native.c %D%/stored_zip.c \
  %D%/stored_zip.h %D%/svg.c %D%/tex_figure.c %D%/tex_figure.h %D%/tex_line.c %D%/tex_line.h \
  %D%/tex_table.c %D%/tex_table.h %D%/text.c %D%/writers.h
