src_liblrtutor_a_SOURCES += \
  %D%/forest.c %D%/forest.h %D%/smallest_trees.c %D%/smallest_trees.h
