/* The types in which a lesson is shown. They belong to src/present. They are only named here, so
 * that the tables of a method, a phase and a skill can list the functions that make them. */
#ifndef LRTUTOR_TUTOR_SHOWN_H
#define LRTUTOR_TUTOR_SHOWN_H

typedef struct View View;
typedef struct Line Line;
typedef struct Scene Scene;
typedef struct Sheet Sheet;
typedef struct Document Document;
typedef struct Facts Facts;
typedef struct Json Json;
typedef struct PartKind PartKind;

#endif
