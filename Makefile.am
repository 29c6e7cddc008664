AM_CPPFLAGS = -I$(srcdir)/src -D_XOPEN_SOURCE=700 -D_XOPEN_SOURCE_EXTENDED -D_DEFAULT_SOURCE \
  -D_DARWIN_C_SOURCE $(NCURSESW_INCLUDES) $(EXPAT_CFLAGS) $(LIBZIP_CFLAGS) \
  -DPKGDATADIR='"$(pkgdatadir)"' -DLOCALEDIR='"$(localedir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
  -Wmissing-prototypes -Wformat=2 -Wvla
ARFLAGS = cr
LDADD = src/liblrtutor.a $(EXPAT_LIBS) $(LIBZIP_LIBS)

bin_PROGRAMS = lrtutor
lrtutor_SOURCES = src/main.c
lrtutor_LDADD = src/liblrtutor.a $(EXPAT_LIBS) $(LIBZIP_AT_START)

noinst_LIBRARIES = src/liblrtutor.a
src_liblrtutor_a_SOURCES =
# Each folder lists its own.
include src/base/sources.mk
include src/cli/sources.mk
include src/export/sources.mk
include src/grammar/sources.mk
include src/grammar/regular/sources.mk
include src/model/sources.mk
include src/model/attributes/sources.mk
include src/model/conflicts/sources.mk
include src/model/cyk/sources.mk
include src/model/derive/sources.mk
include src/model/descent/sources.mk
include src/model/earley/sources.mk
include src/model/forest/sources.mk
include src/model/history/sources.mk
include src/model/lalr/sources.mk
include src/model/language/sources.mk
include src/model/ll/sources.mk
include src/model/lr/sources.mk
include src/model/operator/sources.mk
include src/model/parse/sources.mk
include src/model/regular/sources.mk
include src/model/sets/sources.mk
include src/model/table/sources.mk
include src/present/sources.mk
include src/present/figure/sources.mk
include src/present/lesson/sources.mk
include src/present/marking/sources.mk
include src/read/sources.mk
include src/read/answer/sources.mk
include src/read/attributes/sources.mk
include src/read/course/sources.mk
include src/read/dialects/sources.mk
include src/read/grammar/sources.mk
include src/read/language/sources.mk
include src/read/markup/sources.mk
include src/read/regular/sources.mk
include src/read/text/sources.mk
include src/read/work/sources.mk
include src/topics/sources.mk
include src/topics/attributes/sources.mk
include src/topics/automaton/sources.mk
include src/topics/classes/sources.mk
include src/topics/conflicts/sources.mk
include src/topics/cyk/sources.mk
include src/topics/derive/sources.mk
include src/topics/descent/sources.mk
include src/topics/earley/sources.mk
include src/topics/finding/sources.mk
include src/topics/glossary/sources.mk
include src/topics/grammar/sources.mk
include src/topics/lalr/sources.mk
include src/topics/language/sources.mk
include src/topics/ll/sources.mk
include src/topics/lr/sources.mk
include src/topics/marking/sources.mk
include src/topics/operator/sources.mk
include src/topics/parts/sources.mk
include src/topics/primer/sources.mk
include src/topics/regular/sources.mk
include src/topics/sets/sources.mk
include src/topics/table/sources.mk
include src/topics/trace/sources.mk
include src/tui/sources.mk
include src/tui/core/sources.mk
include src/tui/modes/sources.mk
include src/tui/practice/sources.mk
include src/tui/solving/sources.mk
include src/tui/terminal/sources.mk
include src/tui/tools/sources.mk
include src/tui/widgets/sources.mk
include src/tutor/sources.mk
include src/tutor/matching/sources.mk
include src/tutor/practice/sources.mk

dist_pkgdata_DATA = data/glossary.txt

exercisesdir = $(pkgdatadir)/exercises
dist_exercises_DATA = \
  data/exercises/ambiguous-sum.g \
  data/exercises/backtrack.g \
  data/exercises/calculator.g \
  data/exercises/common-prefix.g \
  data/exercises/course.txt \
  data/exercises/cyk.g \
  data/exercises/dangling-else.g \
  data/exercises/descent.g \
  data/exercises/design-balance.g \
  data/exercises/design-levels.g \
  data/exercises/design-ll1.g \
  data/exercises/design-sum.g \
  data/exercises/design-twice.g \
  data/exercises/design-unequal.g \
  data/exercises/design.g \
  data/exercises/earley.g \
  data/exercises/error-token.g \
  data/exercises/expr.g \
  data/exercises/first-follow.g \
  data/exercises/follow2.g \
  data/exercises/fractions.g \
  data/exercises/int-sum.g \
  data/exercises/item-nfa.g \
  data/exercises/layers.g \
  data/exercises/left-recursion.g \
  data/exercises/lr0-conflict.g \
  data/exercises/nearest-if.g \
  data/exercises/needs-two.g \
  data/exercises/nested-b.g \
  data/exercises/nfa-table.g \
  data/exercises/not-lalr.g \
  data/exercises/not-slr.g \
  data/exercises/operators.g \
  data/exercises/optional-b.g \
  data/exercises/panic.g \
  data/exercises/paren-sum.g \
  data/exercises/phrases.g \
  data/exercises/pointer.g \
  data/exercises/postfix.g \
  data/exercises/precedence.g \
  data/exercises/prefix-b.g \
  data/exercises/primer.g \
  data/exercises/regex-abb.g \
  data/exercises/seminar3.g \
  data/exercises/sum.g \
  data/exercises/tail-expr.g \
  data/exercises/three-address.g \
  data/exercises/tokens.g \
  data/exercises/two-b-lists.g \
  data/exercises/two-c.g \
  data/exercises/two-contexts.g \
  data/exercises/two-stacks.g \
  data/exercises/two-trees.g \
  data/exercises/types.g
notationsdir = $(pkgdatadir)/notations
dist_notations_DATA = \
  data/notations/appel.notation \
  data/notations/chinese.notation \
  data/notations/dragon.notation \
  data/notations/from-one.notation \
  data/notations/triples.notation \
  data/notations/two-stacks.notation

# The program looks for its data beside itself, also in a separate build folder.
all-local:
	@$(MKDIR_P) data
	@for name in exercises notations glossary.txt; do \
	  test -e data/$$name || $(LN_S) "$(abs_srcdir)/data/$$name" data/$$name; \
	done

distclean-local:
	for name in exercises notations glossary.txt; do test ! -h data/$$name || rm data/$$name; done

dist_man_MANS = man/lrtutor.1 man/lrtutor.5

bashdir = $(datadir)/bash-completion/completions
dist_bash_DATA = data/completions/lrtutor
zshdir = $(datadir)/zsh/site-functions
dist_zsh_DATA = data/completions/_lrtutor
fishdir = $(datadir)/fish/vendor_completions.d
dist_fish_DATA = data/completions/lrtutor.fish

if HAVE_MSGFMT
romaniandir = $(localedir)/ro/LC_MESSAGES
romanian_DATA = data/locale/ro/LC_MESSAGES/lrtutor.mo
endif
data/locale/ro/LC_MESSAGES/lrtutor.mo: data/po/ro.po
	@$(MKDIR_P) $(@D)
	$(AM_V_GEN)$(MSGFMT) --check --output-file=$@ $(srcdir)/data/po/ro.po

update-po:
	$(srcdir)/data/po/template | msgmerge -q --no-wrap --no-fuzzy-matching $(srcdir)/data/po/ro.po - \
	  | msgattrib --no-wrap --no-obsolete --sort-output --output-file=ro.po.new
	mv ro.po.new $(srcdir)/data/po/ro.po

CLEANFILES = data/locale/ro/LC_MESSAGES/lrtutor.mo tests/bench/bench tests/fuzz/fuzzer
EXTRA_DIST = LICENSE README.md bootstrap data/po docs src/web tests/expected tests/fuzz/fuzzer.c \
  tests/fuzz/inputs tests/web tests/bench/page.js eslint.config.js package.json package-lock.json \
  tsconfig.json

if HAVE_CHECK
check_PROGRAMS = tests/suite
TESTS = tests/suite
else
check-local:
	@echo 'The tests need the Check library: run "./bootstrap check".' >&2; exit 1
endif

TEST_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/tests \
  -DSOURCE_FOLDER='"$(abs_srcdir)"' -DBUILD_FOLDER='"$(abs_builddir)"'
tests_suite_CPPFLAGS = $(TEST_CPPFLAGS) $(CHECK_CFLAGS)
tests_suite_LDADD = $(LDADD) $(CHECK_LIBS)
include tests/sources.mk

# Remakes the transcripts, so that "git diff" shows each sentence that has changed.
expected: all tests/suite
	@LRTUTOR_REMAKE=1 CK_RUN_CASE=each_transcript_is_what_the_program_says tests/suite

# make bench GRAMMARS=folder
EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_CPPFLAGS = $(TEST_CPPFLAGS)
tests_bench_bench_SOURCES = \
  tests/bench/bench.c \
  tests/bench/bench.h \
  tests/bench/bison.c \
  tests/bench/growth.c \
  tests/bench/latency.c \
  tests/bench/sentences.c
bench: all tests/bench/bench
	@tests/bench/bench "$(GRAMMARS)"

# Needs clang: make fuzz FUZZ_TARGET=yacc
FUZZ_TARGET = grammar
FUZZ_LIMIT = -max_total_time=240
FUZZ_OPTIMIZE = -O1
FUZZ_FLAGS = -g $(FUZZ_OPTIMIZE) -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
FUZZ_FILES = $(srcdir)/tests/fuzz/fuzzer.c $(srcdir)/tests/fuzz/targets.c
tests/fuzz/fuzzer: $(FUZZ_FILES) $(src_liblrtutor_a_SOURCES)
	@$(MKDIR_P) $(@D)
	$(AM_V_CCLD)clang $(FUZZ_FLAGS) $(DEFS) $(TEST_CPPFLAGS) -o $@ $(FUZZ_FILES) \
	  `find $(srcdir)/src -name '*.c' | grep -Ev '/src/(main|cli/|tui/|web/)'` $(EXPAT_LIBS) $(LIBZIP_LIBS)
fuzz: tests/fuzz/fuzzer
	@$(MKDIR_P) fuzz-corpus/$(FUZZ_TARGET)
	FUZZ_TARGET=$(FUZZ_TARGET) tests/fuzz/fuzzer $(FUZZ_LIMIT) -max_len=600 \
	  -timeout=10 -artifact_prefix=fuzz-corpus/$(FUZZ_TARGET)- \
	  fuzz-corpus/$(FUZZ_TARGET) $(srcdir)/tests/fuzz/inputs/$(FUZZ_TARGET)

tidy:
	find $(srcdir)/src $(srcdir)/tests -name '*.c' | xargs -P `getconf _NPROCESSORS_ONLN` -I {} \
	  clang-tidy --quiet {} -- -std=c11 $(DEFS) $(tests_suite_CPPFLAGS) -fno-caret-diagnostics

.PHONY: bench expected fuzz tidy update-po
