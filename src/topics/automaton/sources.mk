src_liblrtutor_a_SOURCES += \
  %D%/automaton_diagram.c %D%/automaton_diagram.h %D%/goto_skill.c %D%/item_facts.c \
  %D%/item_facts.h %D%/item_phase.c %D%/item_reason.c %D%/item_reason.h %D%/item_skills.c \
  %D%/item_skills.h %D%/nfa_phase.c %D%/nfa_sheet.c %D%/nfa_sheet.h %D%/prefix_report.c \
  %D%/show_item.c %D%/show_item.h %D%/show_state.c %D%/show_state.h %D%/state_finder.c \
  %D%/state_finder.h %D%/state_scene.c %D%/state_scene.h %D%/state_sheet.c %D%/state_sheet.h \
  %D%/subsets.c %D%/subsets.h %D%/tables.h
