src_liblrtutor_a_SOURCES += \
  %D%/diagram.c %D%/diagram.h %D%/scene_figure.c %D%/scene_figure.h
