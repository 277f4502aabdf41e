/* Depth-first search with closure after each choice. search.py states the method, which is the same in both kernels. */
#include "search.h"

#include <string.h>

enum { WORK_A_CANDIDATE = 3 }; /* what looking at one edge costs, in the units of the budget */

/* A split whose second branch is still to be tried, with the state to try it from. */
typedef struct {
    Edge edge;
    Edge next;
    size_t open;
    size_t mark;
    Word rest[];
} Choice;

static size_t choice_bytes(const Search *search) {
    return sizeof(Choice) + search->network->calculus->words * sizeof(Word);
}

/* The best tractable relation within the label, or NULL. */
static inline const Word *tractable_part(const Search *search, const Word *label, int64_t *budget) {
    const Calculus *calculus = search->network->calculus;
    const Splitting *splitting = &search->splitting;
    if (calculus->planes) {
        return &splitting->parts[*label];
    }
    *budget -= (int64_t)splitting->part_count;
    for (size_t slot = 0; slot < splitting->part_count; slot++) {
        const Word *part = &splitting->parts[slot * calculus->words];
        if (label_within(part, label, calculus->words)) {
            return part;
        }
    }
    return NULL;
}

/* A part that is neither empty nor all of the label, which must have two members or more. */
static void first_branch(const Search *search, const Word *label, Word *branch, int64_t *budget) {
    const Calculus *calculus = search->network->calculus;
    const Word *part = tractable_part(search, label, budget);
    if (part && !label_within(label, part, calculus->words)) {
        label_copy(branch, part, calculus->words);
        return;
    }
    const uint32_t *base = search->splitting.bases;
    while (!label_has(label, *base)) {
        base++;
    }
    memset(branch, 0, calculus->words * sizeof(Word));
    label_add(branch, *base);
}

/* Higher for a small label, and much higher for one with trouble at its ends. On hard random networks of Allen's
 * calculus, powers from 3 to 6 do about equally well, and the first power takes twice as long. */
static inline double urgency(const Search *search, Edge edge, size_t size) {
    double trouble = 1 + search->trouble[edge.i] + search->trouble[edge.j];
    return (trouble * trouble) * (trouble * trouble) / (double)size;
}

/* The edge that became empty and the one being revised are two sides of the triangle that failed. */
static void blame(Search *search) {
    const Network *network = search->network;
    search->trouble[network->emptied.i]++;
    search->trouble[network->emptied.j]++;
    search->trouble[network->revised.i]++;
    search->trouble[network->revised.j]++;
    search->careful |= search->completing;
}

/* The most urgent open edge. One that has become tractable is moved behind the open ones, where a backtrack finds it
 * again by restoring their number. False if none is left. */
static bool choose_open(Search *search, Edge *best, int64_t *budget) {
    size_t words = search->network->calculus->words;
    double highest = 0;
    *budget -= (int64_t)(search->open * words * WORK_A_CANDIDATE);
    for (size_t slot = 0; slot < search->open;) {
        Edge edge = search->given[slot];
        Word label[MOST_WORDS];
        matrix_get(&search->network->labels, edge.i, edge.j, label);
        size_t size = label_size(label, words);
        const Word *part = tractable_part(search, label, budget);
        if (size == 1 || (part && label_within(label, part, words))) {
            search->given[slot] = search->given[--search->open];
            search->given[search->open] = edge;
            continue;
        }
        double score = urgency(search, edge, size);
        if (score > highest) {
            highest = score;
            *best = edge;
        }
        slot++;
    }
    return search->open > 0;
}

/* The edges in order, row by row. Where one direction settles the other, only those below the diagonal. */
static Edge advance(const Network *network, Edge edge) {
    size_t row_length = network->calculus->one_direction ? edge.i : network->size;
    if (edge.j + 1u < row_length) {
        return (Edge){edge.i, (uint16_t)(edge.j + 1)};
    }
    return (Edge){(uint16_t)(edge.i + 1), 0};
}

static size_t size_at(const Network *network, Edge edge, int64_t *budget) {
    Word label[MOST_WORDS];
    matrix_get(&network->labels, edge.i, edge.j, label);
    *budget -= (int64_t)(network->calculus->words * WORK_A_CANDIDATE);
    return label_size(label, network->calculus->words);
}

/* The first edge that holds several relations, or the most urgent one if that has proved too hasty. False if there is
 * none, so that the labels are a scenario. */
static bool choose_any(Search *search, Edge *best, int64_t *budget) {
    const Network *network = search->network;
    while (search->next.i < network->size && size_at(network, search->next, budget) <= 1) {
        search->next = advance(network, search->next);
    }
    *best = search->next;
    double highest = 0;
    for (Edge edge = search->next; search->careful && edge.i < network->size; edge = advance(network, edge)) {
        size_t size = size_at(network, edge, budget);
        if (size > 1 && urgency(search, edge, size) > highest) {
            highest = urgency(search, edge, size);
            *best = edge;
        }
    }
    return search->next.i < network->size;
}

static void branch(Search *search, Edge edge, int64_t *budget) {
    Network *network = search->network;
    Choice *choice = stack_push(&search->choices, choice_bytes(search));
    if (!choice) {
        network->status = NO_MEMORY;
        return;
    }
    Word label[MOST_WORDS], first[MOST_WORDS];
    matrix_get(&network->labels, edge.i, edge.j, label);
    first_branch(search, label, first, budget);
    choice->edge = edge;
    choice->next = search->next;
    choice->open = search->open;
    choice->mark = network_mark(network);
    for (size_t w = 0; w < network->calculus->words; w++) {
        choice->rest[w] = label[w] & ~first[w];
    }
    network_restrict(network, edge.i, edge.j, first);
}

/* Takes the second branch of the latest choice. False if there is none. */
static bool backtrack(Search *search) {
    if (!search->choices.count) {
        return false;
    }
    const Choice *choice = stack_pop(&search->choices, choice_bytes(search));
    network_undo(search->network, choice->mark);
    search->next = choice->next;
    search->open = choice->open;
    search->completing = !choice->open;
    search->at_scenario = false;
    network_restrict(search->network, choice->edge.i, choice->edge.j, choice->rest);
    return true;
}

Status search_run(Search *search, int64_t *budget, bool stop) {
    for (;;) {
        Status status = network_close(search->network, budget);
        if (status == PAUSED || status == NO_MEMORY) {
            return status;
        }
        if (status == EMPTIED) {
            blame(search);
        }
        if (status == EMPTIED || search->at_scenario) {
            if (!backtrack(search)) {
                return EXHAUSTED;
            }
            continue;
        }
        Edge edge = {0, 0};
        search->completing = !choose_open(search, &edge, budget);
        if (!search->completing || choose_any(search, &edge, budget)) {
            branch(search, edge, budget);
            continue;
        }
        search->found++;
        search->at_scenario = true;
        if (stop) {
            return FOUND;
        }
    }
}

bool search_prepare(Search *search, Network *network) {
    search->network = network;
    search->open = search->given_count;
    search->trouble = calloc(network->size + 1, sizeof(double));
    if (!search->trouble) {
        return false;
    }
    for (size_t slot = 0; slot < search->given_count; slot++) {
        Edge edge = search->given[slot];
        Word label[MOST_WORDS];
        matrix_get(&network->labels, edge.i, edge.j, label);
        double tightness = 1 - (double)label_size(label, network->calculus->words) / (double)network->calculus->n;
        search->trouble[edge.i] += tightness;
        search->trouble[edge.j] += tightness;
    }
    return true;
}

void search_release(Search *search) {
    free(search->splitting.parts);
    free(search->splitting.bases);
    free(search->given);
    free(search->trouble);
    free(search->choices.items);
}
