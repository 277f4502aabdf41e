/* Algebraic closure by a queue of changed edges.
 *
 * Invariant: if C[i,j] ⊆ C[i,k];C[k,j] may fail then (i, k) or (k, j) waits in a queue, and if C[j,i] ⊆ C[i,j]˘ may
 * fail then (i, j) waits. So the labels are closed when nothing waits. Where R7 and R9 hold, both directions of a pair
 * change together and wait as one edge, with i < j.
 *
 * Small labels go first: they narrow the most, so the large ones are revised less often.
 *
 * Source: Dylla, Mossakowski, Schneider and Wolter, "Algebraic Properties of Qualitative Spatio-Temporal Calculi", for
 * the rules, with the control of Mackworth's PC-2. */
#include "network.h"

#include "pairs.h"
#include "queues.h"

#include <string.h>

/* What a revision and a change of a label cost besides the pass along the rows, in the units of the budget. */
enum { WORK_A_REVISION = 30, WORK_A_CHANGE = 10 };

typedef struct {
    Edge edge;
    Word old[];
} Change;

enum { SMALL_CHANGE_BYTES = sizeof(Change) + sizeof(Word) };

static size_t change_bytes(const Network *network) {
    return sizeof(Change) + network->calculus->words * sizeof(Word);
}

static inline void converse(const Calculus *calculus, const Word *label, Word *result) {
    if (calculus->planes) {
        *result = calculus->converse_by_byte[0][*label & 255] | calculus->converse_by_byte[1][*label >> 8];
    } else {
        memset(result, 0, calculus->words * sizeof(Word));
        unite_rows(label, calculus->converses, NULL, calculus->words, result);
    }
}

static inline void store(Network *network, size_t i, size_t j, const Word *label) {
    matrix_set(&network->labels, i, j, label);
    if (network->calculus->one_direction) {
        Word conversed[MOST_WORDS];
        converse(network->calculus, label, conversed);
        matrix_set(&network->mirror, j, i, conversed);
    } else {
        matrix_set(&network->mirror, j, i, label);
    }
}

/* `words` is the calculus's. Callers pass the constant 1 where they can, which takes the loops away. */
static inline void restrict_label(Network *network, size_t i, size_t j, const Word *allowed, size_t words) {
    Word label[MOST_WORDS];
    matrix_get(&network->labels, i, j, label);
    if (network->status != CLOSED || label_within(label, allowed, words)) {
        return;
    }
    Edge edge = {(uint16_t)i, (uint16_t)j};
    if (network->trailing) {
        Change *change = stack_push(&network->trail, change_bytes(network));
        if (!change) {
            network->status = NO_MEMORY;
            return;
        }
        change->edge = edge;
        label_copy(change->old, label, words);
    }
    for (size_t w = 0; w < words; w++) {
        label[w] &= allowed[w];
    }
    store(network, i, j, label);
    size_t size = label_size(label, words);
    if (size) {
        enqueue(network, i, j, size);
    } else {
        network->status = EMPTIED;
        network->emptied = edge;
    }
}

void network_restrict(Network *network, size_t i, size_t j, const Word *allowed) {
    restrict_label(network, i, j, allowed, network->calculus->words);
}

/* What `restrict_label` would do for each loss of row i, in a paired network. The changes are always written
 * past the end of the trail, which saves a branch, and are kept only if there is trailing. */
static inline void restrict_pairs(Network *network, size_t i) {
    const Pairs pairs = pairs_of(&network->labels);
    const Losses losses = network->losses;
    char *changes = stack_reserve(&network->trail, SMALL_CHANGE_BYTES, losses.count);
    if (!changes) {
        network->status = NO_MEMORY;
        return;
    }
    size_t done = 0;
    while (done < losses.count) {
        size_t j = losses.columns[done];
        Word old = pair_get(pairs, i, j), label = old & losses.allowed[done];
        Change *change = (Change *)(void *)(changes + SMALL_CHANGE_BYTES * done);
        done++;
        change->edge = (Edge){(uint16_t)i, (uint16_t)j};
        *change->old = old;
        pair_set(pairs, i, j, label);
        if (!label) {
            network->status = EMPTIED;
            network->emptied = change->edge;
            break;
        }
        enqueue_in(network, ascending(i, j), count_bits(label));
    }
    if (network->trailing) {
        network->trail.count += done;
    }
}

/* Revises the triangles i -> k -> j of the labels or of their mirror, and returns the work done. */
static size_t revise_row(Network *network, const Matrix *matrix, size_t i, size_t k) {
    const Calculus *calculus = network->calculus;
    Losses *losses = &network->losses;
    size_t work = find_losses(matrix, i, k, losses);
    if (is_paired(calculus)) {
        if (losses->count && network->status == CLOSED) {
            restrict_pairs(network, i);
        }
        return work + losses->count * WORK_A_CHANGE;
    }
    bool transposed = matrix->bytes != network->labels.bytes;
    for (size_t loss = 0; loss < losses->count; loss++) {
        size_t j = losses->columns[loss];
        size_t from = transposed ? j : i, to = transposed ? i : j;
        if (calculus->planes) {
            restrict_label(network, from, to, &losses->allowed[loss], 1);
        } else {
            network_restrict(network, from, to, &losses->allowed[loss * calculus->words]);
        }
    }
    return work + losses->count * (WORK_A_CHANGE + calculus->n * (calculus->words - 1));
}

/* Applies every rule in which this edge is an operand, and returns the work done. */
static size_t revise(Network *network, Edge edge) {
    if (!network->calculus->one_direction) {
        Word label[MOST_WORDS], conversed[MOST_WORDS];
        matrix_get(&network->labels, edge.i, edge.j, label);
        converse(network->calculus, label, conversed);
        network_restrict(network, edge.j, edge.i, conversed);
    }
    size_t work = revise_row(network, &network->labels, edge.i, edge.j);
    return WORK_A_REVISION + work + revise_row(network, &network->mirror, edge.j, edge.i);
}

Status network_close(Network *network, int64_t *budget) {
    while (network->status == CLOSED) {
        if (*budget <= 0) {
            return PAUSED;
        }
        Edge edge;
        if (!dequeue(network, &edge)) {
            break;
        }
        network->revised = edge;
        network->revisions++;
        *budget -= (int64_t)revise(network, edge);
    }
    return network->status;
}

size_t network_mark(Network *network) {
    network->trailing = true;
    return network->trail.count;
}

void network_undo(Network *network, size_t mark) {
    Edge edge;
    while (dequeue(network, &edge)) {
        /* nothing waited in the marked state */
    }
    if (is_paired(network->calculus)) {
        const Pairs pairs = pairs_of(&network->labels);
        for (Stack trail = network->trail; trail.count > mark;) {
            const Change *change = stack_pop(&trail, SMALL_CHANGE_BYTES);
            pair_set(pairs, change->edge.i, change->edge.j, *change->old);
        }
        network->trail.count = mark;
    }
    while (network->trail.count > mark) {
        const Change *change = stack_pop(&network->trail, change_bytes(network));
        store(network, change->edge.i, change->edge.j, change->old);
    }
    if (network->status == EMPTIED) {
        network->status = CLOSED;
    }
}

static bool matrix_prepare(Matrix *matrix, const Calculus *calculus, const Composition *composition, size_t size) {
    matrix->calculus = calculus;
    matrix->composition = composition;
    matrix->size = size;
    matrix->stride = (size + LANES - 1) / LANES * LANES;
    matrix->row_bytes = calculus->planes ? calculus->planes * matrix->stride : size * calculus->words * sizeof(Word);
    matrix->bytes = calloc(size + 1, matrix->row_bytes + 1); /* calloc checks the product, and never gets a zero */
    if (!matrix->bytes) {
        return false;
    }
    for (size_t j = 0; j < size; j++) {
        matrix_set(matrix, 0, j, calculus->full);
    }
    for (size_t i = 1; i < size; i++) {
        memcpy(matrix_row(matrix, i), matrix_row(matrix, 0), matrix->row_bytes);
    }
    const Word empty[MOST_WORDS] = {0};
    for (size_t i = 0; i < size; i++) {
        matrix_set(matrix, i, i, empty);
    }
    return true;
}

bool network_prepare(Network *network, const Calculus *calculus, size_t size) {
    network->calculus = calculus;
    network->size = size;
    network->queue_of = calloc(size + 1, size + 1);
    network->losses.columns = calloc(size + 1, sizeof(uint32_t));
    network->losses.allowed = calloc(size + 1, calculus->words * sizeof(Word));
    network->losses.then_base = calloc(calculus->n, calculus->words * sizeof(Word));
    if (!network->queue_of || !network->losses.columns || !network->losses.allowed || !network->losses.then_base) {
        return false;
    }
    if (!matrix_prepare(&network->labels, calculus, &calculus->written, size)) {
        return false;
    }
    if (calculus->one_direction) {
        network->mirror = network->labels;
    } else if (!matrix_prepare(&network->mirror, calculus, &calculus->swapped, size)) {
        return false;
    }
    for (size_t i = 0; i < size && !calculus->skip_unconstrained; i++) {
        for (size_t j = 0; j < size; j++) {
            if (i != j) {
                enqueue(network, i, j, calculus->n);
            }
        }
    }
    return network->status == CLOSED;
}

void network_release(Network *network) {
    if (network->mirror.bytes != network->labels.bytes) {
        free(network->mirror.bytes);
    }
    free(network->labels.bytes);
    free(network->losses.columns);
    free(network->losses.allowed);
    free(network->losses.then_base);
    for (size_t queue = 0; queue < QUEUES; queue++) {
        free(network->queues[queue].items);
    }
    free(network->queue_of);
    free(network->trail.items);
}
