#include "tutor/registry.h"

#include <ctype.h>

#include "tutor/method.h"
#include "tutor/phase.h"

/* Gives NULL if no method has this key, or if the key is NULL. */
const Method *Registry_find(const Registry *registry, const char *key) {
    for (uint32_t i = 0; key && i < Registry_size(registry); i++)
        if (Text_equal(registry->methods[i]->key, key))
            return registry->methods[i];
    return NULL;
}

uint32_t Registry_index(const Registry *registry, const Method *method) {
    uint32_t index = 0;
    while (registry->methods[index] != method)
        index++;
    return index;
}

bool Registry_is_listed(const Registry *registry, const Method *method) {
    return Registry_index(registry, method) < registry->count || method->needs != NEEDS_GRAMMAR;
}

Strings Registry_keys(Arena *arena, const Registry *registry, bool with_recipe) {
    Strings keys = {0};
    for (uint32_t i = 0; i < Registry_size(registry); i++)
        if (Registry_is_listed(registry, registry->methods[i]) &&
            (!with_recipe || registry->methods[i]->recipe))
            PUSH(arena, keys, registry->methods[i]->key);
    return keys;
}

/* True of "lr1" and "lr2". */
static bool is_next_key(const char *key, const char *next) {
    size_t stem = strlen(key) - 1;
    return strncmp(key, next, stem) == 0 && next[stem] == key[stem] + 1 && !next[stem + 1];
}

const char *Registry_choices(Arena *arena, const Registry *registry, bool with_recipe) {
    Strings keys = Registry_keys(arena, registry, with_recipe);
    Strings choices = {0};
    for (uint32_t first = 0; first < keys.count; first++) {
        uint32_t last = first;
        while (last + 1 < keys.count && is_next_key(keys.at[last], keys.at[last + 1]))
            last++;
        if (last - first < 2) {
            PUSH(arena, choices, keys.at[first]);
            continue;
        }
        PUSH(arena, choices, Text_format(arena, _("%s to %s"), keys.at[first], keys.at[last]));
        first = last;
    }
    return Text_join(arena, choices, ", ");
}

/* Puts each key that is new behind that of the phase before it. */
static void merge_keys(Arena *arena, Strings *keys, uint32_t *place, const Phase *const *phases) {
    for (; *phases; phases++) {
        const char *key = (*phases)->key;
        if (!key)
            continue;
        uint32_t known = 0;
        while (known < keys->count && !Text_equal(keys->at[known], key))
            known++;
        if (known == keys->count) {
            PUSH(arena, *keys, key);
            for (; known > *place; known--)
                keys->at[known] = keys->at[known - 1];
            keys->at[known] = key;
        }
        *place = known + 1;
    }
}

Strings Registry_phase_keys(Arena *arena, const Registry *registry) {
    Strings keys = {0};
    for (uint32_t i = 0; i < Registry_size(registry); i++) {
        uint32_t place = keys.count * (i >= registry->count);
        merge_keys(arena, &keys, &place, registry->methods[i]->phases);
        merge_keys(arena, &keys, &place, registry->methods[i]->parse_phases);
    }
    return keys;
}

static const char *plain_spelling(Arena *arena, const char *text) {
    Buffer plain = Buffer_make(arena);
    for (const char *at = text; *at; at++)
        if (!strchr("() ", *at))
            Buffer_add_bytes(&plain, &(char){(char)tolower((unsigned char)*at)}, 1);
    return Buffer_text(&plain);
}

/* True of "lr5", where there is a method "lr4". */
static bool is_past_the_limit(Arena *arena, const Registry *registry, const char *key) {
    size_t stem = strcspn(key, "0123456789");
    uint32_t k = 0;
    return Text_to_number(key + stem, &k) && k > MAX_K &&
           Registry_find(registry, Text_format(arena, "%.*s%d", (int)stem, key, MAX_K));
}

const Method *Registry_read(const Registry *registry, Phrase name, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *key = plain_spelling(arena, name.text);
    for (uint32_t i = 0; i < Registry_size(registry); i++)
        if (Registry_is_listed(registry, registry->methods[i]) &&
            (Text_equal(key, registry->methods[i]->key) ||
             Text_among(key, registry->methods[i]->aliases)))
            return registry->methods[i];
    const char *way_out =
        Text_format(arena, _("Choose one of: %s."), Registry_choices(arena, registry, false));
    if (is_past_the_limit(arena, registry, key))
        Diagnostics_error(diagnostics, name.place, way_out, _("\"%s\" is past the limit of k = %d"),
                          name.text, MAX_K);
    else
        Diagnostics_error(diagnostics, name.place, way_out, _("\"%s\" is no method"), name.text);
    return NULL;
}
