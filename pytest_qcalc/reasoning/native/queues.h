/* The edges that wait to be revised, in one queue for each size of label. */
#ifndef QCALC_QUEUES_H
#define QCALC_QUEUES_H

#include "network.h"

/* Queue 0 is unused. Where there are more sizes than queues, neighbouring sizes share one. */
static inline size_t queue_for(const Calculus *calculus, size_t size) {
    return calculus->n < QUEUES ? size : 1 + size * (QUEUES - 2) / calculus->n;
}

static inline Edge ascending(size_t i, size_t j) {
    size_t lower = i < j ? i : j;
    return (Edge){(uint16_t)lower, (uint16_t)(i + j - lower)};
}

/* An edge that waits already leaves a stale entry behind, which `queue_of` tells apart. */
static inline void enqueue_in(Network *network, Edge edge, size_t queue) {
    Edge *entry = stack_push(&network->queues[queue], sizeof(Edge));
    if (!entry) {
        network->status = NO_MEMORY;
        return;
    }
    *entry = edge;
    network->busy_queues |= (Word)1 << queue;
    network->queue_of[edge.i * network->size + edge.j] = (uint8_t)queue;
}

static inline void enqueue(Network *network, size_t i, size_t j, size_t size) {
    Edge edge = network->calculus->one_direction ? ascending(i, j) : (Edge){(uint16_t)i, (uint16_t)j};
    size_t queue = queue_for(network->calculus, size);
    if (network->queue_of[edge.i * network->size + edge.j] != queue) {
        enqueue_in(network, edge, queue);
    }
}

/* False if no edge waits. */
static inline bool dequeue(Network *network, Edge *edge) {
    while (network->busy_queues) {
        size_t queue = lowest_bit(network->busy_queues);
        *edge = *(Edge *)stack_pop(&network->queues[queue], sizeof(Edge));
        if (!network->queues[queue].count) {
            network->busy_queues &= network->busy_queues - 1;
        }
        uint8_t *waits_in = &network->queue_of[edge->i * network->size + edge->j];
        if (*waits_in == queue) {
            *waits_in = 0;
            return true;
        }
    }
    return false;
}

#endif
