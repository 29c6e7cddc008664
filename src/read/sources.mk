src_liblrtutor_a_SOURCES += \
  %D%/exercise_reader.c %D%/exercise_reader.h %D%/notation.c %D%/notation.h %D%/readings.c \
  %D%/readings.h %D%/sentence.c %D%/sentence.h %D%/text_reader.c %D%/text_reader.h
