src_liblrtutor_a_SOURCES += \
  %D%/attribute_file.c %D%/attribute_file.h %D%/semantic_rules.c %D%/semantic_rules.h
