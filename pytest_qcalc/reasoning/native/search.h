/* Backtracking for closed scenarios. */
#ifndef QCALC_SEARCH_H
#define QCALC_SEARCH_H

#include "network.h"

/* How labels are split. Whatever these hold, the search finds the same scenarios. */
typedef struct {
    /* In a small calculus, the best tractable part of each of the 2^n labels. Otherwise the tractable relations, best
     * first. */
    Word *parts;
    size_t part_count;
    uint32_t *bases; /* each base relation once, the least restrictive first */
} Splitting;

typedef struct {
    Network *network;
    Splitting splitting;

    Edge *given; /* the edges that the network constrains; the first `open` of them have never been tractable */
    size_t given_count;
    size_t open;
    Edge next; /* the edges before this one, in the order of `advance`, hold base relations */

    double *trouble; /* for each variable: the tightness of its given edges, plus its failures */
    bool completing; /* the last choice was made with no edge open */
    bool careful;    /* such a choice has failed */

    Stack choices; /* of Choice */
    bool at_scenario;
    uint64_t found;
} Search;

/* The network must be closed, and `splitting` and `given` filled in. False if there is no memory. */
bool search_prepare(Search *search, Network *network);
void search_release(Search *search);

/* Goes on until the budget is spent or the search is EXHAUSTED. With `stop`, it also returns when a scenario is FOUND,
 * which the network's labels then hold. */
Status search_run(Search *search, int64_t *budget, bool stop);

#endif
