#include "base/text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>
#include <wctype.h>

void Buffer_add_bytes(Buffer *buffer, const char *bytes, size_t size) {
    VEC_RESERVE(buffer->arena, buffer->bytes, buffer->bytes.count + size + 1);
    memcpy(buffer->bytes.at + buffer->bytes.count, bytes, size);
    buffer->bytes.count += (uint32_t)size;
}

void Buffer_add(Buffer *buffer, const char *text) {
    Buffer_add_bytes(buffer, text, strlen(text));
}

void Buffer_add_rune(Buffer *buffer, Rune rune) {
    static const unsigned char LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (rune >= 0x80) + (rune >= 0x800) + (rune >= 0x10000);
    char bytes[4];
    bytes[0] = (char)(LEADS[more] | (rune >> (6 * more)));
    for (int i = 1; i <= more; i++)
        bytes[i] = (char)(0x80 | ((rune >> (6 * (more - i))) & 0x3F));
    Buffer_add_bytes(buffer, bytes, (size_t)more + 1);
}

const char *Buffer_text(Buffer *buffer) {
    Buffer_add(buffer, "");
    buffer->bytes.at[buffer->bytes.count] = '\0';
    return buffer->bytes.at;
}

/* mbrtowc would depend on the locale, and our text is UTF-8 in every locale. */
Rune Text_next(const char **text) {
    static const Rune LEAST[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    int more = (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    Rune rune = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return BAD_RUNE;
        rune = rune << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = rune >= 0xD800 && rune <= 0xDFFF;
    if (more == 0 || bytes[0] > 0xF4 || rune < LEAST[more] || rune > 0x10FFFF || surrogate)
        return BAD_RUNE;
    *text += more;
    return rune;
}

uint32_t Text_length(const char *text) {
    uint32_t length = 0;
    for (; *text; length++)
        Text_next(&text);
    return length;
}

uint32_t Rune_width(Rune rune) {
    int width = rune < 0x80 ? 1 : wcwidth((wchar_t)rune);
    return width < 0 ? 1 : (uint32_t)width;
}

uint32_t Text_width(const char *text) {
    uint32_t width = 0;
    while (*text)
        width += Rune_width(Text_next(&text));
    return width;
}

bool Rune_is_control(Rune rune) {
    return rune < 0x20 || (rune >= 0x7F && rune < 0xA0) || (rune >= 0x2028 && rune <= 0x202E) ||
           (rune >= 0x2066 && rune <= 0x2069);
}

bool Rune_is_letter(Rune rune) {
    if (rune < 0x80)
        return (rune | 0x20) - 'a' <= 'z' - 'a';
    return iswalpha(rune) || (rune >= 0x300 && Rune_width(rune) == 0);
}

char *Text_copy(Arena *arena, const char *text, size_t size) {
    return memcpy(Arena_alloc(arena, size + 1), text, size);
}

const char *Text_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t size = (size_t)MAX(measured, 0) + 1;
    char *text = Arena_alloc(arena, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

const char *Text_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = Text_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

/* A large table shows thousands of numbers a screen, and this is ten times as quick as printf. */
const char *Text_number(Arena *arena, uint32_t number) {
    char *digit = (char *)Arena_alloc(arena, sizeof "4294967295") + strlen("4294967295");
    do {
        *--digit = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    return digit;
}

const char *Text_repeat(Arena *arena, const char *text, uint32_t times) {
    Buffer buffer = Buffer_make(arena);
    VEC_RESERVE(arena, buffer.bytes, strlen(text) * times + 1);
    for (uint32_t i = 0; i < times; i++)
        Buffer_add(&buffer, text);
    return Buffer_text(&buffer);
}

const char *Text_join(Arena *arena, Strings parts, const char *separator) {
    Buffer buffer = Buffer_make(arena);
    for (uint32_t i = 0; i < parts.count; i++) {
        Buffer_add(&buffer, i > 0 ? separator : "");
        Buffer_add(&buffer, parts.at[i]);
    }
    return Buffer_text(&buffer);
}

Strings Text_split(Arena *arena, const char *text, char separator) {
    Strings parts = {0};
    char *part = Text_copy(arena, text, strlen(text));
    for (char *end = strchr(part, separator); end; end = strchr(part, separator)) {
        *end = '\0';
        PUSH(arena, parts, part);
        part = end + 1;
    }
    PUSH(arena, parts, part);
    return parts;
}

const char *Text_skip_spaces(const char *text) {
    return text + strspn(text, " \t");
}

const char *Text_trim(Arena *arena, const char *text) {
    text = Text_skip_spaces(text);
    size_t size = strlen(text);
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\t'))
        size--;
    return text[size] ? Text_copy(arena, text, size) : text;
}

const char *Text_printable(Arena *arena, const char *text) {
    Buffer buffer = Buffer_make(arena);
    while (*text) {
        Rune rune = Text_next(&text);
        if (rune == '\t')
            rune = ' ';
        Buffer_add_rune(&buffer, Rune_is_control(rune) ? '?' : rune);
    }
    return Buffer_text(&buffer);
}

const char *Text_shorten(Arena *arena, const char *text, uint32_t length) {
    const char *end = text;
    for (uint32_t i = 0; i < length && *end; i++)
        Text_next(&end);
    return *end ? Text_format(arena, "%.*s...", (int)(end - text), text) : text;
}

bool Text_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool Text_ends(const char *text, const char *suffix) {
    size_t size = strlen(text);
    return size >= strlen(suffix) && Text_equal(text + size - strlen(suffix), suffix);
}

bool Text_among(const char *text, const char *const *list) {
    for (; *list; list++)
        if (strcasecmp(text, *list) == 0)
            return true;
    return false;
}

uint64_t Text_hash(uint64_t hash, const char *text) {
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * 0x100000001B3U;
    return hash;
}

bool Text_has_any(const char *text, const char *const *list) {
    for (; *list; list++)
        if (strstr(text, *list))
            return true;
    return false;
}

size_t Text_starts_any(const char *text, const char *const *list) {
    size_t longest = 0;
    for (; *list; list++)
        if (**list == *text && Text_starts(text, *list))
            longest = MAX(longest, strlen(*list));
    return longest;
}

bool Text_to_number(const char *text, uint32_t *number) {
    uint64_t value = 0;
    for (const char *digit = text; *digit; digit++) {
        value = value * 10 + (uint64_t)(*digit - '0');
        if (!Rune_is_digit((Rune)*digit) || value >= NONE)
            return false;
    }
    *number = (uint32_t)value;
    return *text != '\0';
}

bool Text_is_near(const char *a, const char *b) {
    if (strcasecmp(a, b) == 0)
        return true;
    while (*a && Text_peek(a) == Text_peek(b)) {
        Text_next(&a);
        Text_next(&b);
    }
    if (!*a || !*b)
        return Text_length(a) + Text_length(b) <= 1;
    const char *rest_a = a;
    const char *rest_b = b;
    Rune first_a = Text_next(&rest_a);
    Rune first_b = Text_next(&rest_b);
    if (Text_equal(rest_a, rest_b) || Text_equal(rest_a, b) || Text_equal(a, rest_b))
        return true;
    return Text_next(&rest_a) == first_b && Text_next(&rest_b) == first_a &&
           Text_equal(rest_a, rest_b);
}

const char *Text_capitalised(Arena *arena, const char *text) {
    char *copy = Text_copy(arena, text, strlen(text));
    if (*copy >= 'a' && *copy <= 'z')
        *copy = (char)(*copy - 'a' + 'A');
    return copy;
}

const char *Text_in_small_letters(Arena *arena, const char *text) {
    char *small = Text_copy(arena, text, strlen(text));
    for (char *at = small; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at = (char)(*at - 'A' + 'a');
    return small;
}

const char *Text_ranges(Arena *arena, Indices numbers) {
    Strings ranges = {0};
    for (uint32_t first = 0, last = 0; first < numbers.count; first = ++last) {
        while (last + 1 < numbers.count && numbers.at[last + 1] <= numbers.at[last] + 1)
            last++;
        PUSH(arena, ranges,
             numbers.at[first] == numbers.at[last]
                 ? Text_number(arena, numbers.at[first])
                 : Text_format(arena, "%u-%u", numbers.at[first], numbers.at[last]));
    }
    return Text_join(arena, ranges, ", ");
}
