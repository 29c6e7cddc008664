AC_INIT([lrtutor], [1.0.0])
AC_CONFIG_SRCDIR([src/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects serial-tests tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
: "${AR_FLAGS=cr}"
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S
AC_PROG_MKDIR_P
PKG_PROG_PKG_CONFIG

# ncursesw is asked for in three ways. Of its flags only the folders are taken, since the others
# would redefine _XOPEN_SOURCE. Apple's is called ncurses, though it has the wide functions.
PKG_CHECK_MODULES([NCURSESW], [ncursesw], [],
  [AC_CHECK_PROGS([NCURSESW_CONFIG], [ncursesw6-config ncursesw5-config])
   AS_IF([test -n "$NCURSESW_CONFIG"],
     [NCURSESW_CFLAGS=`$NCURSESW_CONFIG --cflags`
      NCURSESW_LIBS=`$NCURSESW_CONFIG --libs`])])
for flag in $NCURSESW_CFLAGS; do
  AS_CASE([$flag], [-I*], [NCURSESW_INCLUDES="$NCURSESW_INCLUDES $flag"])
done
AC_SUBST([NCURSESW_INCLUDES])
LIBS="$NCURSESW_LIBS $LIBS"
AC_SEARCH_LIBS([wget_wch], [ncursesw ncurses 'ncursesw -ltinfo'], [],
  [AC_MSG_ERROR([ncursesw is missing. ./bootstrap installs it, or names its package.])])
AC_SEARCH_LIBS([setupterm], [tinfow tinfo])
AC_CHECK_FUNCS([init_extended_pair])

# GNU libiconv renames its functions in its header, so the test includes that. AM_ICONV does the
# same, but would make gettext a need of every build from a clone.
AC_MSG_CHECKING([for the library of iconv])
libs_before_iconv=$LIBS
for iconv_library in '' -liconv missing; do
  AS_IF([test "$iconv_library" = missing], [AC_MSG_ERROR([iconv is missing. Install libiconv.])])
  LIBS="$iconv_library $libs_before_iconv"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <iconv.h>]], [[iconv_open("UTF-8", "CP1250");]])],
    [break])
done
AC_MSG_RESULT([${iconv_library:-none required}])

PKG_CHECK_MODULES([EXPAT], [expat], [AC_DEFINE([HAVE_EXPAT])],
  [AC_MSG_WARN([without Expat, lrtutor reads no office or JFLAP files])])
PKG_CHECK_MODULES([LIBZIP], [libzip], [AC_DEFINE([HAVE_LIBZIP])],
  [AC_MSG_WARN([without libzip, lrtutor reads no office files])])

# If the file of libzip can be loaded by its name, the program does that when it is first needed.
AC_SUBST([LIBZIP_AT_START], [$LIBZIP_LIBS])
AC_CHECK_TOOL([OBJDUMP], [objdump], [false])
AC_SEARCH_LIBS([dlopen], [dl])
libzip_link=`$PKG_CONFIG --variable=libdir libzip 2>/dev/null`/libzip.so
libzip_file=`$OBJDUMP -p "$libzip_link" 2>/dev/null | sed -n 's/^ *SONAME *//p'`
AS_IF([test -n "$libzip_file"],
  [AC_RUN_IFELSE([AC_LANG_PROGRAM([[#include <dlfcn.h>]], [[return !dlopen("$libzip_file", RTLD_LAZY);]])],
    [AC_DEFINE_UNQUOTED([LIBZIP_FILE], ["$libzip_file"])
     LIBZIP_AT_START=], [], [:])])

# The program reads its catalogue by itself, so of gettext it needs only msgfmt, and no libintl.
AC_CHECK_PROG([MSGFMT], [msgfmt], [msgfmt])
AS_IF([test -z "$MSGFMT"], [AC_MSG_WARN([without msgfmt, from gettext, lrtutor speaks only English])])
AM_CONDITIONAL([HAVE_MSGFMT], [test -n "$MSGFMT"])

PKG_CHECK_MODULES([CHECK], [check], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
