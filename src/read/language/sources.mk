src_liblrtutor_a_SOURCES += \
  %D%/set_reader.c %D%/set_reader.h %D%/set_signs.c %D%/set_signs.h
