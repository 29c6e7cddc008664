src_liblrtutor_a_SOURCES += \
  %D%/difference.c %D%/difference.h %D%/elimination.c %D%/elimination.h %D%/partition.c \
  %D%/partition.h %D%/positions.c %D%/positions.h %D%/scan.c %D%/scan.h %D%/subset.c %D%/subset.h
