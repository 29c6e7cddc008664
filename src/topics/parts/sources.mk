src_liblrtutor_a_SOURCES += \
  %D%/derivation_form.c %D%/forms.h %D%/item_form.c %D%/set_form.c %D%/table_form.c \
  %D%/trace_form.c %D%/usual_parts.c %D%/usual_parts.h
