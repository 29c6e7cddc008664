#include "read/markup/zip_library.h"

#ifdef HAVE_LIBZIP

#ifdef LIBZIP_FILE
#include <dlfcn.h>

/* This is the way of POSIX to store what dlsym gives in a pointer to a function. The comparison is
 * never run, but holds the type of the pointer against libzip's header. */
#define FIND(name)                                                                                 \
    ((void)sizeof(zip->name == zip_##name),                                                        \
     (*(void **)&zip->name = dlsym(library, "zip_" #name)) != NULL)
#else
#define FIND(name) (zip->name = zip_##name, true)
#endif

bool ZipLibrary_load(ZipLibrary *zip) {
#ifdef LIBZIP_FILE
    void *library = dlopen(LIBZIP_FILE, RTLD_LAZY);
    if (!library)
        return false;
#endif
    return FIND(source_buffer_create) && FIND(source_free) && FIND(open_from_source) &&
           FIND(discard) && FIND(name_locate) && FIND(stat) && FIND(fopen) && FIND(fread) &&
           FIND(fclose);
}

#endif
