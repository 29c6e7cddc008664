#include "tutor/practice/diagnosis.h"

/* Blames the rule if its result is the student's answer, and no earlier rule is blamed. */
void Diagnosis_try(Diagnosis *d, const Misconception *rule, Parts result) {
    Parts_sort(&result);
    if (!d->found && Parts_equal(result, d->given))
        d->found = rule;
}

void Diagnosis_try_set(Diagnosis *d, const Misconception *rule, SetId set) {
    Diagnosis_try(d, rule, Parts_of_set(d->arena, d->c, set));
}

Parts Diagnosis_copy_right(const Diagnosis *d) {
    uint32_t count = d->right.count;
    return (Parts){Arena_copy(d->arena, d->right.at, count * sizeof(Part)), count, count};
}

void Diagnosis_try_part(Diagnosis *d, const Misconception *rule, Part part) {
    Diagnosis_try(d, rule, Parts_of(d->arena, part));
}
