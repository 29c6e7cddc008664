#include "tutor/marks.h"

#include "tutor/method.h"
#include "tutor/phase.h"

/* Gives the phase of the method whose result can be marked, or NULL. */
const Phase *Marks_phase(const Method *method) {
    for (const Phase *const *phase = method->phases; *phase; phase++)
        if ((*phase)->mark)
            return *phase;
    return NULL;
}