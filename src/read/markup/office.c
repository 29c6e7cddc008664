#include "read/markup/office.h"

#ifdef HAVE_LIBZIP
#include "read/markup/flow.h"
#include "read/markup/worksheet.h"
#include "read/markup/zip_library.h"

typedef struct {
    Arena *arena;
    ZipLibrary zip;
    zip_t *archive;
    size_t unpacked;
    const char *text;
    const char *trouble;
} Office;

static bool has_member(const Office *office, const char *name) {
    return office->zip.name_locate(office->archive, name, 0) >= 0;
}

/* No more is read than the archive says that the member holds. */
static XmlEvents read_member(Office *office, const char *name) {
    XmlEvents events = {0};
    zip_stat_t about;
    if (office->trouble || office->zip.stat(office->archive, name, 0, &about) != 0)
        return events;
    if (about.size > MOST_UNPACKED - office->unpacked) {
        office->trouble = _("it unpacks to more than the limit of 64 MiB");
        return events;
    }
    size_t size = (size_t)about.size;
    office->unpacked += size;
    char *bytes = Arena_alloc(office->arena, size + 1);
    zip_file_t *member = office->zip.fopen(office->archive, name, 0);
    bool is_whole = member && office->zip.fread(member, bytes, size + 1) == (zip_int64_t)size;
    if (member)
        office->zip.fclose(member);
    office->trouble = is_whole ? Xml_read(office->arena, (Bytes){bytes, size}, &events)
                               : _("it is damaged, or locked with a password");
    return events;
}

static const char *member_linked(Arena *arena, XmlEvents links, const char *id) {
    FOR_EACH (const XmlEvent, link, links) {
        const char *target = XmlEvent_attribute(link, "Target");
        if (Text_equal(XmlEvent_attribute(link, "Id"), id))
            return *target == '/' ? target + 1 : Text_format(arena, "xl/%s", target);
    }
    return "";
}

/* The name of a sheet stands above it, since it may name the task. */
static const char *read_workbook(Office *office) {
    Arena *arena = office->arena;
    XmlEvents book = read_member(office, "xl/workbook.xml");
    XmlEvents links = read_member(office, "xl/_rels/workbook.xml.rels");
    Strings strings = Worksheet_strings(arena, read_member(office, "xl/sharedStrings.xml"));
    Page page = Page_make(arena);
    FOR_EACH (const XmlEvent, sheet, book) {
        if (!XmlEvent_is(sheet, XML_OPENS, "sheet"))
            continue;
        const char *member = member_linked(arena, links, XmlEvent_attribute(sheet, "id"));
        Buffer_add(&page.open, XmlEvent_attribute(sheet, "name"));
        Worksheet_add(&page, read_member(office, member), strings);
    }
    return Page_finish(&page);
}

static void read_archive(Arena *arena, void *argument) {
    Office *office = argument;
    office->arena = arena;
    if (has_member(office, "xl/workbook.xml"))
        office->text = read_workbook(office);
    else if (has_member(office, "word/document.xml"))
        office->text = Flow_text(arena, read_member(office, "word/document.xml"), false);
    else if (has_member(office, "content.xml"))
        office->text = Flow_text(arena, read_member(office, "content.xml"), false);
    else
        office->trouble = _("it is an archive, which must be unpacked first");
}

const char *Office_read(Arena *arena, Bytes bytes, const char **text) {
    Office office = {0};
    if (!ZipLibrary_load(&office.zip))
        return _("libzip, which unpacks office files, is not installed");
    zip_source_t *source = office.zip.source_buffer_create(bytes.at, bytes.size, 0, NULL);
    office.archive = source ? office.zip.open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!office.archive) {
        office.zip.source_free(source);
        return _("it is damaged, or locked with a password");
    }
    Stop stop = Arena_try(arena, read_archive, &office);
    office.zip.discard(office.archive);
    if (stop != STOP_NONE)
        Budget_stop(Arena_budget(arena), stop);
    *text = office.text;
    return office.trouble;
}
#else
const char *Office_read(Arena *arena, Bytes bytes, const char **text) {
    (void)arena;
    (void)bytes;
    *text = NULL;
    return _("this lrtutor was built without libzip, which unpacks office files");
}
#endif

bool Office_is_readable(void) {
#if defined(HAVE_LIBZIP) && defined(HAVE_EXPAT)
    return true;
#else
    return false;
#endif
}
