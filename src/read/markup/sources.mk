src_liblrtutor_a_SOURCES += \
  %D%/archive.c %D%/archive.h %D%/flat_text.c %D%/flat_text.h %D%/flow.c %D%/flow.h %D%/html.c \
  %D%/html.h %D%/markdown.c %D%/markdown.h %D%/office.c %D%/office.h %D%/open_document.c \
  %D%/open_document.h %D%/tex_text.c %D%/tex_text.h %D%/word.c %D%/word.h %D%/worksheet.c \
  %D%/worksheet.h %D%/xml.c %D%/xml.h %D%/xml_parser.c %D%/xml_parser.h
