src_liblrtutor_a_SOURCES += \
  %D%/parts.c %D%/parts.h %D%/typed.c %D%/typed.h %D%/typed_actions.c %D%/typed_actions.h \
  %D%/typed_states.c %D%/typed_states.h %D%/typing.c %D%/typing.h %D%/writing.c %D%/writing.h \
  %D%/written_action.c %D%/written_action.h
