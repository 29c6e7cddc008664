#include "base/tex_signs.h"

static const struct {
    const char *sign;
    const char *math;
} SIGNS[] = {
    {"→", "\\to"},
    {"←", "\\gets"},
    {"⇒", "\\Rightarrow"},
    {"•", "\\bullet"},
    {"⌊", "\\lfloor"},
    {"⌋", "\\rfloor"},
    {"·", "\\cdot"},
    {"⊢", "\\vdash"},
    {"⊣", "\\dashv"},
    {"⋖", "\\lessdot"},
    {"≐", "\\doteq"},
    {"⋗", "\\gtrdot"},
    {"⊥", "\\bot"},
    {"∈", "\\in"},
    {"∪", "\\cup"},
    {"∩", "\\cap"},
    {"…", "\\ldots"},
    {"─", "-"},
    {"▶", "\\triangleright"},
    {"▷", "\\circ"},
    {"┊", "\\vdots"},
    {"∅", "\\emptyset"},
    {"×", "\\times"},
    {"÷", "\\div"},
    {"¬", "\\neg"},
    {"∧", "\\wedge"},
    {"∨", "\\vee"},
    {"≤", "\\leq"},
    {"≥", "\\geq"},
    {"≠", "\\neq"},
    {"↔", "\\leftrightarrow"},
    {"↑", "\\uparrow"},
    {"∀", "\\forall"},
    {"∃", "\\exists"},
    {"α", "\\alpha"},
    {"β", "\\beta"},
    {"γ", "\\gamma"},
    {"δ", "\\delta"},
    {"ε", "\\varepsilon"},
    {"ϵ", "\\epsilon"},
    {"ζ", "\\zeta"},
    {"η", "\\eta"},
    {"θ", "\\theta"},
    {"ι", "\\iota"},
    {"κ", "\\kappa"},
    {"λ", "\\lambda"},
    {"μ", "\\mu"},
    {"ν", "\\nu"},
    {"ξ", "\\xi"},
    {"π", "\\pi"},
    {"ρ", "\\rho"},
    {"σ", "\\sigma"},
    {"τ", "\\tau"},
    {"υ", "\\upsilon"},
    {"φ", "\\varphi"},
    {"χ", "\\chi"},
    {"ψ", "\\psi"},
    {"ω", "\\omega"},
    {"Γ", "\\Gamma"},
    {"Δ", "\\Delta"},
    {"Θ", "\\Theta"},
    {"Λ", "\\Lambda"},
    {"Ξ", "\\Xi"},
    {"Π", "\\Pi"},
    {"Σ", "\\Sigma"},
    {"Φ", "\\Phi"},
    {"Ψ", "\\Psi"},
    {"Ω", "\\Omega"},
};

/* The Cyrillic letters of the font wncyr10, and where it keeps them. */
static const char CYRILLIC[] =
    "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯІЄабвгдеёжзийклмнопрстуфхцчшщъыьэюяіє";

static const char CYRILLIC_SLOTS[] = "ABVGDE\23\21ZI\22KLMNOPRSTUFHCQXW_Y^\3\20\27\4\5"
                                     "abvgde\33\31zi\32klmnoprstufhcqxw\177y~\13\30\37\14\15";

const char *TexSigns_command(const char *text) {
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (Text_starts(text, SIGNS[i].sign))
            return SIGNS[i].math;
    return NULL;
}

const char *TexSigns_named(const char *name) {
    for (uint32_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (SIGNS[i].math[0] == '\\' && Text_equal(SIGNS[i].math + 1, name))
            return SIGNS[i].sign;
    return NULL;
}

uint32_t TexSigns_cyrillic_slot(Rune rune) {
    const char *letters = CYRILLIC;
    for (const char *slot = CYRILLIC_SLOTS; *slot; slot++)
        if (Text_next(&letters) == rune)
            return (uint32_t)*slot;
    return NONE;
}

Rune TexSigns_cyrillic_letter(uint32_t slot) {
    for (const char *letters = CYRILLIC; *letters; Text_next(&letters))
        if (TexSigns_cyrillic_slot(Text_peek(letters)) == slot)
            return Text_peek(letters);
    return BAD_RUNE;
}
