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

# Only the libraries: the flags of ncursesw would redefine _XOPEN_SOURCE.
PKG_CHECK_MODULES([NCURSESW], [ncursesw])
AC_SUBST([NCURSESW_INCLUDES], [`$PKG_CONFIG --cflags-only-I ncursesw`])
AC_SEARCH_LIBS([iconv_open], [iconv])

PKG_CHECK_MODULES([EXPAT], [expat], [AC_DEFINE([HAVE_EXPAT])],
  [AC_MSG_WARN([without Expat, lrtutor reads no office or JFLAP files])])
PKG_CHECK_MODULES([LIBZIP], [libzip], [AC_DEFINE([HAVE_LIBZIP])],
  [AC_MSG_WARN([without libzip, lrtutor reads no office files])])

AC_CHECK_PROG([MSGFMT], [msgfmt], [msgfmt])
AS_IF([test -z "$MSGFMT"], [AC_MSG_WARN([without msgfmt, from gettext, lrtutor speaks only English])])
AM_CONDITIONAL([HAVE_MSGFMT], [test -n "$MSGFMT"])

PKG_CHECK_MODULES([CHECK], [check], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
