# Compiles the program for a browser, with GNU make, from the root of the project.
# "./bootstrap web" runs this, and then pack.js.
OUT = build-web
VERSION := $(shell sed -n 's/^AC_INIT(.lrtutor., .\(.*\).)$$/\1/p' configure.ac)
# This folder has its own versions of these.
REPLACED = src/main.c src/tui/tui.c src/tui/terminal/% src/read/markup/archive.c \
  src/read/markup/xml_parser.c
SOURCES := $(filter-out $(REPLACED),$(shell find src -name '*.c'))
SOURCES := $(filter-out src/cli/%,$(SOURCES)) src/cli/language.c src/cli/output.c
OBJECTS := $(SOURCES:%.c=$(OUT)/%.o)

# Debian's emcc finds its JavaScript parser only through this.
export NODE_PATH := $(NODE_PATH):/usr/share/nodejs

COMPILE = -std=c11 -Os -Wall -Wextra -Wconversion -Isrc -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE \
  -DPKGDATADIR='"/share/lrtutor"' -DLOCALEDIR='"/share/locale"' -DPACKAGE_VERSION='"$(VERSION)"'
LINK = -Os --no-entry --js-library src/web/imports.js -sMODULARIZE -sEXPORT_NAME=createLrtutor \
  -sENVIRONMENT=worker -sEXPORTED_FUNCTIONS=_Web_answer,_malloc,_free \
  -sEXPORTED_RUNTIME_METHODS=FS,ENV,UTF8ToString,allocateUTF8 -sDYNAMIC_EXECUTION=0 \
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB -sTOTAL_STACK=8MB

all: $(OUT)/lrtutor.js $(OUT)/ro.mo

$(OUT)/lrtutor.js: $(OBJECTS) src/web/imports.js src/web/web.mk
	emcc $(LINK) -o $@ $(OBJECTS)

$(OUT)/%.o: %.c
	mkdir -p $(@D)
	emcc $(COMPILE) $(CFLAGS) -MMD -MP -c -o $@ $<

$(OUT)/ro.mo: data/po/ro.po
	mkdir -p $(@D)
	msgfmt --check --output-file=$@ $<

-include $(OBJECTS:.o=.d)
