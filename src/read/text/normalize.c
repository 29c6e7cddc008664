#include "read/text/normalize.h"

enum { CONTROL_PICTURES = 0x2400, FULL_WIDTH_OFFSET = 0xFEE0, DOS_END_OF_FILE = 0x1A };

static const struct {
    Rune first;
    Rune last;
    const char *text;
} SPELLINGS[] = {
    {0x000B, 0x000C, " "},
    {0x0085, 0x0085, "\n"},
    {0x00A0, 0x00A0, " "},
    {0x00AD, 0x00AD, ""},
    {0x00B4, 0x00B4, "'"},
    {0x02B9, 0x02B9, "'"},
    {0x02BC, 0x02BC, "'"},
    {0x061C, 0x061C, ""},
    {0x2000, 0x200A, " "},
    {0x200B, 0x200F, ""},
    {0x2010, 0x2015, "-"},
    {0x2018, 0x201B, "'"},
    {0x201C, 0x201F, "\""},
    {0x2028, 0x2029, "\n"},
    {0x202A, 0x202E, ""},
    {0x202F, 0x202F, " "},
    {0x2032, 0x2032, "'"},
    {0x2033, 0x2033, "''"},
    {0x205F, 0x205F, " "},
    {0x2060, 0x2069, ""},
    {0x210E, 0x210E, "h"},
    {0x2212, 0x2212, "-"},
    {0x2217, 0x2217, "*"},
    {0x3000, 0x3000, " "},
    {0x3001, 0x3001, ","},
    {0x3002, 0x3002, "."},
    {0xFE00, 0xFE0F, ""},
    {0xFEFF, 0xFEFF, ""},
    /* The Symbol and Wingdings fonts of slides. */
    {0xF065, 0xF065, "ε"},
    {0xF06C, 0xF06C, "λ"},
    {0xF07C, 0xF07C, "|"},
    {0xF0AE, 0xF0AE, "→"},
    {0xF0DE, 0xF0DE, "⇒"},
    {0xF0E0, 0xF0E0, "→"},
    /* Italic Greek from formula editors. */
    {0x1D700, 0x1D700, "ε"},
    {0x1D706, 0x1D706, "λ"},
    {0x1D716, 0x1D716, "ϵ"},
};

/* Each letter of `plain`, with the mark after it, is the letter at the same place in `marked`. */
static const struct {
    Rune mark;
    const char *plain;
    const char *marked;
} ACCENTS[] = {
    {0x0300, "AEIOUaeiouÜüNnЕИеиÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳ"},
    {0x0301, "AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωГКгкÂâĂăÊêÔôƠơƯư",
     "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќẤấẮắẾếỐốỚớỨứ"},
    {0x0302, "AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ"},
    {0x0303, "ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"},
    {0x0304, "AaEeIiOoUuÜüÄäȦȧÆæǪǫ", "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭ"},
    {0x0306, "AaEeGgIiOoUuУИиуẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ"},
    {0x0307, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x0308, "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"},
    {0x0309, "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"},
    {0x030A, "AaUu", "ÅåŮů"},
    {0x030B, "OoUu", "ŐőŰű"},
    {0x030C, "CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ"},
    {0x031B, "OoUu", "ƠơƯư"},
    {0x0323, "AaEeIiOoƠơUuƯưYy", "ẠạẸẹỊịỌọỢợỤụỰựỴỵ"},
    {0x0326, "SsTt", "ȘșȚț"},
    {0x0327, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0x0328, "AaEeIiUuOo", "ĄąĘęĮįŲųǪǫ"},
};

static Rune compose(Rune letter, Rune mark) {
    for (uint32_t i = 0; i < COUNT_OF(ACCENTS); i++) {
        const char *plain = ACCENTS[i].plain;
        const char *marked = ACCENTS[i].marked;
        while (ACCENTS[i].mark == mark && *plain) {
            Rune composed = Text_next(&marked);
            if (Text_next(&plain) == letter)
                return composed;
        }
    }
    return 0;
}

static const char *spelling_of(Rune rune) {
    for (uint32_t i = 0; (rune < ' ' || rune > '~') && i < COUNT_OF(SPELLINGS); i++)
        if (rune >= SPELLINGS[i].first && rune <= SPELLINGS[i].last)
            return SPELLINGS[i].text;
    return NULL;
}

static Rune plain_form(Rune rune) {
    enum { MATH_LETTERS = 0x1D400, MATH_LETTERS_END = 0x1D6A4, ALPHABET = 26 };
    if (rune >= 0xFF01 && rune <= 0xFF5E)
        return rune - FULL_WIDTH_OFFSET;
    if (rune >= MATH_LETTERS && rune < MATH_LETTERS_END) {
        Rune letter = (rune - MATH_LETTERS) % (2 * ALPHABET);
        return letter < ALPHABET ? 'A' + letter : 'a' + letter - ALPHABET;
    }
    if (rune == '\n' || rune == '\t' || !Rune_is_control(rune))
        return rune;
    return rune < ' ' ? CONTROL_PICTURES + rune : CONTROL_PICTURES + ' ' + 1;
}

bool Rune_is_control_picture(Rune rune) {
    return rune >= CONTROL_PICTURES && rune <= CONTROL_PICTURES + ' ' + 1;
}

/* The letter with all the accents that follow it, as one character where Unicode has one. */
static Rune with_accents(Rune letter, const char **text) {
    while (**text) {
        Rune mark = Text_peek(*text);
        Rune composed = mark >= 0x300 && mark < 0x370 ? compose(letter, mark) : 0;
        if (!composed)
            break;
        letter = composed;
        Text_next(text);
    }
    return letter;
}

static bool is_plain(char c) {
    return c >= ' ' && c <= '~';
}

/* Most of a file needs nothing done. The last of a run is left, since an accent may follow it. */
static const char *copy_plain_run(Buffer *clean, const char *text) {
    const char *last = text;
    while (is_plain(last[0]) && is_plain(last[1]))
        last++;
    Buffer_add_bytes(clean, text, (size_t)(last - text));
    return last;
}

const char *Normalize_text(Arena *arena, const char *text) {
    Buffer clean = Buffer_make(arena);
    while (*text) {
        text = copy_plain_run(&clean, text);
        Rune rune = Text_next(&text);
        const char *spelling = spelling_of(rune);
        if (rune == '\r')
            spelling = *text == '\n' || (text[0] == '\r' && text[1] == '\n') ? "" : "\n";
        if (rune == DOS_END_OF_FILE && !*text)
            break;
        if (spelling)
            Buffer_add(&clean, spelling);
        else
            Buffer_add_rune(&clean, with_accents(plain_form(rune), &text));
    }
    return Buffer_text(&clean);
}

const char *Normalize_line_ends(Arena *arena, const char *text) {
    Buffer clean = Buffer_make(arena);
    text += Text_starts(text, "\uFEFF") ? strlen("\uFEFF") : 0;
    while (*text) {
        size_t size = strcspn(text, "\r");
        Buffer_add_bytes(&clean, text, size);
        text += size;
        size_t returns = strspn(text, "\r");
        text += returns;
        if (*text != '\n')
            Buffer_add(&clean, Text_repeat(arena, "\n", (uint32_t)returns));
    }
    return Buffer_text(&clean);
}
