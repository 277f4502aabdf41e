/* Quick access to the labels of a *paired* network: one of a small calculus in which R7 and R9 hold, such as Allen's.
 *
 * A store of a byte may change any object for all the compiler knows, so through `Matrix` it reads the layout again
 * after each. A `Pairs` is a local copy, which stays in registers. That saves a fifth of a search. */
#ifndef QCALC_PAIRS_H
#define QCALC_PAIRS_H

#include "rows.h"

typedef struct {
    uint8_t *bytes;
    size_t row_bytes;
    size_t high; /* from a label's low byte to its high one; with a single plane, the two are the same byte */
    Word full;
    const uint16_t (*converse_by_byte)[256];
} Pairs;

static inline bool is_paired(const Calculus *calculus) {
    return calculus->planes && calculus->one_direction;
}

static inline Pairs pairs_of(const Matrix *matrix) {
    const Calculus *calculus = matrix->calculus;
    size_t high = (calculus->planes - 1) * matrix->stride;
    return (Pairs){matrix->bytes, matrix->row_bytes, high, calculus->full[0], calculus->converse_by_byte};
}

static inline Word pair_get(Pairs pairs, size_t i, size_t j) {
    const uint8_t *low = pairs.bytes + i * pairs.row_bytes + j;
    return (*low | (Word)low[pairs.high] << 8) & pairs.full;
}

static inline void set_one_direction(Pairs pairs, size_t i, size_t j, Word label) {
    uint8_t *low = pairs.bytes + i * pairs.row_bytes + j;
    low[pairs.high] = (uint8_t)(label >> 8);
    *low = (uint8_t)label;
}

/* Sets C[i,j], and C[j,i] to its converse. */
static inline void pair_set(Pairs pairs, size_t i, size_t j, Word label) {
    Word conversed = pairs.converse_by_byte[0][label & 255] | pairs.converse_by_byte[1][label >> 8];
    set_one_direction(pairs, i, j, label);
    set_one_direction(pairs, j, i, conversed);
}

#endif
