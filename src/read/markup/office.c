#include "read/markup/office.h"

#include "read/markup/archive.h"
#include "read/markup/flow.h"
#include "read/markup/open_document.h"
#include "read/markup/word.h"
#include "read/markup/worksheet.h"
#include "read/markup/xml_parser.h"

typedef struct {
    Arena *arena;
    Archive *archive;
    size_t unpacked;
    const char *text;
    const char *trouble;
} Office;

/* No more is read than the archive says that the member holds. */
static XmlEvents read_member(Office *office, const char *name) {
    XmlEvents events = {0};
    uint32_t index = Archive_find(office->archive, name);
    if (office->trouble || index == NONE)
        return events;
    ArchiveMember about = Archive_member(office->archive, index);
    if (about.size > MOST_UNPACKED - office->unpacked) {
        office->trouble = _("it unpacks to more than the limit of 64 MiB");
        return events;
    }
    size_t size = (size_t)about.size;
    office->unpacked += size;
    char *bytes = Arena_alloc(office->arena, size + 1);
    office->trouble = Archive_unpack(office->archive, index, bytes)
                          ? Xml_read(office->arena, (Bytes){bytes, size}, &events)
                          : _("it is damaged, or locked with a password");
    return events;
}

/* Gives the member that a part links to by an id or a kind such as "/styles", or "". The links of
 * xl/workbook.xml are in xl/_rels/workbook.xml.rels, and those of the whole in _rels/.rels. */
static const char *linked(Office *office, const char *part, const char *id_or_kind) {
    const char *name = strrchr(part, '/') ? strrchr(part, '/') + 1 : part;
    const char *folder = Text_copy(office->arena, part, (size_t)(name - part));
    XmlEvents links =
        read_member(office, Text_format(office->arena, "%s_rels/%s.rels", folder, name));
    FOR_EACH (const XmlEvent, link, links) {
        const char *target = XmlEvent_attribute(link, "Target");
        if (*id_or_kind == '/' ? Text_ends(XmlEvent_attribute(link, "Type"), id_or_kind)
                               : *target && Text_equal(XmlEvent_attribute(link, "Id"), id_or_kind))
            return *target == '/' ? target + 1 : Text_format(office->arena, "%s%s", folder, target);
    }
    return "";
}

/* Reads the part of this kind, which has its usual name if no link tells. */
static XmlEvents read_linked(Office *office, const char *part, const char *kind,
                             const char *usual) {
    const char *name = linked(office, part, kind);
    return read_member(office, *name ? name : usual);
}

/* The name of a sheet stands above it, since it may name the task. */
static void add_workbook(Office *office, FlatText *flat, const char *part, XmlEvents sheets) {
    Workbook book = Workbook_read(
        office->arena, read_linked(office, part, "/sharedStrings", "xl/sharedStrings.xml"),
        read_linked(office, part, "/styles", "xl/styles.xml"));
    FOR_EACH (const XmlEvent, sheet, sheets) {
        if (!XmlEvent_is(sheet, XML_OPENS, "sheet"))
            continue;
        Buffer_add(&flat->open, XmlEvent_attribute(sheet, "name"));
        Worksheet_add(flat, read_linked(office, part, XmlEvent_attribute(sheet, "id"), ""), &book);
    }
}

/* OpenDocument keeps each formula in a folder of its own. This puts it where it is shown. */
static XmlEvents with_formulas(Office *office, XmlEvents content) {
    FOR_EACH (XmlEvent, event, content) {
        const XmlEvent *object =
            XmlEvent_is(event, XML_OPENS, "frame") ? XmlEvent_find(event, "object") : NULL;
        const char *folder = XmlEvent_attribute(object, "href");
        folder += Text_starts(folder, "./") ? strlen("./") : 0;
        XmlEvents formula =
            *folder ? read_member(office, Text_format(office->arena, "%s/content.xml", folder))
                    : (XmlEvents){0};
        if (formula.count == 0 || !XmlEvent_is(formula.at, XML_OPENS, "math"))
            continue;
        for (uint32_t i = 1; i < event->size; i++)
            event[i] =
                (XmlEvent){.kind = XML_SAYS,
                           .text = i == 1 ? OpenDocument_formula(office->arena, formula) : ""};
    }
    return content;
}

static const char *main_part(Office *office) {
    static const char *const USUAL[] = {"xl/workbook.xml", "word/document.xml", "content.xml"};
    const char *part = linked(office, "", "/officeDocument");
    for (uint32_t i = 0; i < COUNT_OF(USUAL) && Archive_find(office->archive, part) == NONE; i++)
        part = USUAL[i];
    return part;
}

static void read_archive(Arena *arena, void *argument) {
    Office *office = argument;
    office->arena = arena;
    FlatText flat = FlatText_make(arena);
    const char *part = main_part(office);
    XmlEvents events = read_member(office, part);
    const char *root = events.count > 0 ? events.at[0].text : "";
    if (Text_equal(root, "workbook"))
        add_workbook(office, &flat, part, events);
    else if (Text_equal(root, "document"))
        Flow_add(&flat,
                 Word_spell_out(arena, events,
                                read_linked(office, part, "/numbering", "word/numbering.xml")),
                 false);
    else if (Text_equal(part, "content.xml") && *root)
        Flow_add(&flat, OpenDocument_spell_out(arena, with_formulas(office, events)), false);
    else if (!office->trouble)
        office->trouble = _("it is an archive, which must be unpacked first");
    office->text = FlatText_finish(&flat);
}

const char *Office_read(Arena *arena, Bytes bytes, const char **text) {
    Office office = {0};
    const char *trouble = Archive_open(arena, bytes, &office.archive);
    if (trouble)
        return trouble;
    Stop stop = Arena_try(arena, read_archive, &office);
    Archive_close(office.archive);
    if (stop != STOP_NONE)
        Budget_stop(Arena_budget(arena), stop);
    *text = office.text;
    return office.trouble;
}
bool Office_is_readable(void) {
    return Archive_is_readable() && XmlParser_exists();
}
