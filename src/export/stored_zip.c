#include "export/stored_zip.h"

#include <string.h>

enum { LOCAL_HEADER = 0x04034B50, CENTRAL_HEADER = 0x02014B50, END_OF_DIRECTORY = 0x06054B50 };
/* The date is fixed, so that the same members give the same bytes. */
enum { VERSION_2_0 = 20, FIRST_OF_JANUARY_1980 = 0x21, NAME_IS_UTF_8 = 1 << 11 };

static void add_number(Buffer *out, uint64_t number, uint32_t size) {
    for (uint32_t i = 0; i < size; i++)
        Buffer_add_bytes(out, &(char){(char)(number >> 8 * i & 0xFF)}, 1);
}

static uint32_t crc_32(Bytes bytes) {
    const uint32_t polynomial = 0xEDB88320U;
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < bytes.size; i++) {
        crc ^= (unsigned char)bytes.at[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? polynomial : 0);
    }
    return ~crc;
}

/* Adds the fields that both headers of a member have. */
static void add_shared_fields(Buffer *out, const ZipMember *member, uint32_t crc) {
    add_number(out, VERSION_2_0, 2);
    add_number(out, Text_length(member->name) < strlen(member->name) ? NAME_IS_UTF_8 : 0, 2);
    add_number(out, 0, 4); /* method and time */
    add_number(out, FIRST_OF_JANUARY_1980, 2);
    add_number(out, crc, 4);
    add_number(out, member->bytes.size, 4);
    add_number(out, member->bytes.size, 4);
    add_number(out, strlen(member->name), 2);
    add_number(out, 0, 2); /* the size of the extra field */
}

void StoredZip_write(Arena *arena, FILE *out, ZipMembers members) {
    Buffer body = Buffer_make(arena);
    Buffer directory = Buffer_make(arena);
    FOR_EACH (const ZipMember, member, members) {
        uint32_t crc = crc_32(member->bytes);
        add_number(&directory, CENTRAL_HEADER, 4);
        add_number(&directory, VERSION_2_0, 2);
        add_shared_fields(&directory, member, crc);
        add_number(&directory, 0, 6); /* comment, disk and internal attributes */
        add_number(&directory, 0, 4); /* external attributes */
        add_number(&directory, body.bytes.count, 4);
        Buffer_add(&directory, member->name);
        add_number(&body, LOCAL_HEADER, 4);
        add_shared_fields(&body, member, crc);
        Buffer_add(&body, member->name);
        Buffer_add_bytes(&body, member->bytes.at, member->bytes.size);
    }
    uint32_t size = directory.bytes.count;
    add_number(&directory, END_OF_DIRECTORY, 4);
    add_number(&directory, 0, 4); /* disks */
    add_number(&directory, members.count, 2);
    add_number(&directory, members.count, 2);
    add_number(&directory, size, 4);
    add_number(&directory, body.bytes.count, 4);
    add_number(&directory, 0, 2); /* the size of the comment */
    fwrite(Buffer_text(&body), 1, body.bytes.count, out);
    fwrite(Buffer_text(&directory), 1, directory.bytes.count, out);
}
