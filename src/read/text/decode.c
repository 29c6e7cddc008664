#include "read/text/decode.h"

#include "read/text/normalize.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <string.h>

static const struct {
    const char *mark;
    size_t size;
    const char *encoding;
} MARKS[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},
};

typedef enum { CONVERTED, UNKNOWN_ENCODING, MISFIT } Conversion;

static Conversion convert(Arena *arena, Bytes bytes, const char *from, const char *to,
                          Bytes *text) {
    size_t room = bytes.size * 4 + 4;
    char *converted = Arena_alloc(arena, room + 1);
    iconv_t converter = iconv_open(to ? to : "UTF-8", from ? from : "UTF-8");
    if ((intptr_t)converter == -1)
        return UNKNOWN_ENCODING;
    char *in = (char *)bytes.at;
    char *out = converted;
    size_t result = iconv(converter, &in, &bytes.size, &out, &room);
    /* Some encodings hold a letter back, in case an accent follows. */
    iconv(converter, NULL, NULL, &out, &room);
    iconv_close(converter);
    *text = (Bytes){converted, (size_t)(out - converted)};
    return result == (size_t)-1 ? MISFIT : CONVERTED;
}

bool Decode_convert(Arena *arena, Bytes bytes, const char *from, const char *to, Bytes *result) {
    *result = bytes;
    return (!from && !to) || convert(arena, bytes, from, to, result) == CONVERTED;
}

/* Without a mark, UTF-16 shows by the zero half of each ASCII character. */
static const char *wide_encoding(Bytes bytes) {
    for (uint32_t i = 0; i < COUNT_OF(MARKS); i++)
        if (bytes.size >= MARKS[i].size && memcmp(bytes.at, MARKS[i].mark, MARKS[i].size) == 0)
            return MARKS[i].encoding;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < bytes.size; i++)
        zeros[i % 2] += bytes.at[i] == '\0';
    if (bytes.size % 2 != 0 || MAX(zeros[0], zeros[1]) * 6 <= bytes.size ||
        MIN(zeros[0], zeros[1]) * 8 > MAX(zeros[0], zeros[1]))
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

typedef enum { UTF8_SOUND, UTF8_DAMAGED, UTF8_NOT } Utf8Look;

static Utf8Look look_for_utf8(const char *text) {
    size_t good = 0;
    size_t bad = 0;
    while (*text) {
        const char *start = text;
        Rune rune = Text_next(&text);
        good += text - start > 2 ? 2U : text - start > 1;
        bad += rune == BAD_RUNE && text - start == 1;
    }
    if (bad == 0)
        return UTF8_SOUND;
    return good > bad ? UTF8_DAMAGED : UTF8_NOT;
}

/* How the bytes above ASCII lie in the text. */
typedef struct {
    size_t lone;     /* alone or in twos beside Latin letters, like accented ones */
    size_t in_runs;  /* like whole words of another script */
    size_t odd_runs; /* GBK takes two bytes a character */
    size_t low;      /* in runs, and below the small letters of Windows-1251 */
    size_t eastern;  /* letters in Windows-1250 that are rare in Windows-1252 */
} Texture;

static Texture texture_of(Bytes bytes) {
    static const char EASTERN[] =
        "\x8C\x8D\x8F\x9C\x9D\x9F\xA3\xA5\xAA\xAF\xB3\xB9\xBA\xBE\xBF\xDE\xF8\xFE";
    const unsigned char *at = (const unsigned char *)bytes.at;
    Texture texture = {0};
    for (size_t start = 0, end = 0; start < bytes.size; start = end + 1) {
        size_t low = 0;
        bool eastern = false;
        for (end = start; at[end] >= 0x80; end++) {
            low += at[end] < 0xE0;
            eastern = eastern || strchr(EASTERN, at[end]);
        }
        size_t length = end - start;
        bool in_word = (start > 0 && isalpha(at[start - 1])) || isalpha(at[end]);
        bool gbk_sign = length == 2 && (at[start] == 0xA1 || at[start] == 0xA6);
        if (length == 1 || (length == 2 && in_word && !gbk_sign)) {
            texture.lone += length;
            texture.eastern += eastern && in_word;
        } else {
            texture.in_runs += length;
            texture.low += low;
        }
        texture.odd_runs += length % 2;
    }
    return texture;
}

static const char *guess_code_page(Bytes bytes) {
    Texture texture = texture_of(bytes);
    if (texture.in_runs <= texture.lone)
        return texture.eastern > 0 ? "Windows-1250" : "Windows-1252";
    return texture.odd_runs == 0 && texture.low * 5 >= texture.in_runs * 2 ? "GBK" : "Windows-1251";
}

static bool is_binary(Bytes text) {
    size_t controls = 0;
    for (size_t i = 0; i < text.size; i++)
        controls += (unsigned char)text.at[i] < 0x20 && !isspace((unsigned char)text.at[i]);
    return memchr(text.at, '\0', text.size) || (controls > 8 && controls * 10 > text.size);
}

static Place end_of(Arena *arena, const char *file, Bytes text) {
    Strings lines = Text_split(arena, text.at, '\n');
    return (Place){file, lines.count, LAST(lines), (uint32_t)strlen(LAST(lines))};
}

static bool transcode(Arena *arena, Bytes *bytes, Decoded *decoded, const char *file,
                      Diagnostics *diagnostics) {
    Bytes text = {0};
    Conversion result = convert(arena, *bytes, decoded->encoding, NULL, &text);
    if (result == MISFIT && decoded->guessed) {
        decoded->encoding = "ISO-8859-1";
        result = convert(arena, *bytes, decoded->encoding, NULL, &text);
    }
    if (result == UNKNOWN_ENCODING)
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("\"iconv -l\" lists the names that --encoding takes."),
                          _("the encoding \"%s\" is unknown"), decoded->encoding);
    if (result == MISFIT)
        Diagnostics_error(diagnostics, end_of(arena, file, text),
                          _("Save the file as UTF-8, or name its encoding with --encoding."),
                          _("the bytes here are not %s text"), decoded->encoding);
    *bytes = text;
    return result == CONVERTED;
}

Decoded Decode_bytes(Arena *arena, Bytes bytes, const char *encoding, const char *file,
                     Diagnostics *diagnostics) {
    Decoded decoded = {.encoding = encoding ? encoding : wide_encoding(bytes)};
    if (!decoded.encoding && !is_binary(bytes)) {
        Utf8Look look = look_for_utf8(bytes.at);
        decoded.guessed = look != UTF8_SOUND;
        decoded.encoding = look == UTF8_NOT ? guess_code_page(bytes) : NULL;
    }
    if (decoded.encoding && !transcode(arena, &bytes, &decoded, file, diagnostics))
        return decoded;
    if (is_binary(bytes)) {
        Diagnostics_error(diagnostics, (Place){.file = file},
                          _("Copy the text into a plain text file."),
                          _("this is a binary file, not text"));
        return decoded;
    }
    decoded.text = Normalize_text(arena, bytes.at);
    decoded.untidied = Normalize_line_ends(arena, bytes.at);
    return decoded;
}

bool Decode_is_evident(Bytes bytes) {
    return wide_encoding(bytes) || look_for_utf8(bytes.at) == UTF8_SOUND;
}

bool Decode_read(Arena *arena, const char *path, Bytes *bytes, Diagnostics *diagnostics) {
    int failure = File_read(arena, path, bytes);
    if (failure == EFBIG)
        Diagnostics_error(diagnostics, (Place){.file = path},
                          _("Check that it is the right file, or cut it down."),
                          _("the file is past the limit of %d MiB"), MAX_FILE_SIZE / MEBIBYTE);
    else if (failure)
        Diagnostics_error(diagnostics, (Place){.file = path},
                          _("Check the file's name and permissions."),
                          _("cannot read the file: %s"), strerror(failure));
    return failure == 0;
}
