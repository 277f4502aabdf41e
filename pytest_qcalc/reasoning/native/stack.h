/* A growing array of items of one size. All zeros is an empty stack. */
#ifndef QCALC_STACK_H
#define QCALC_STACK_H

#include <stdint.h>
#include <stdlib.h>

typedef struct {
    void *items;
    size_t count;
    size_t capacity;
} Stack;

/* Makes room for `more` items and returns the place of the first, or NULL if there is no memory. The caller adds to
 * `count` those that it fills. */
static inline void *stack_reserve(Stack *stack, size_t item_bytes, size_t more) {
    if (more > stack->capacity - stack->count) {
        size_t capacity = 2 * stack->capacity + more + 64;
        void *items = capacity > SIZE_MAX / 2 / item_bytes ? NULL : realloc(stack->items, capacity * item_bytes);
        if (!items) {
            return NULL;
        }
        stack->items = items;
        stack->capacity = capacity;
    }
    return (char *)stack->items + item_bytes * stack->count;
}

/* One more item, or NULL if there is no memory. */
static inline void *stack_push(Stack *stack, size_t item_bytes) {
    void *item = stack_reserve(stack, item_bytes, 1);
    stack->count += item != NULL;
    return item;
}

/* The stack must not be empty. The item stays valid until the next push. */
static inline void *stack_pop(Stack *stack, size_t item_bytes) {
    return (char *)stack->items + item_bytes * --stack->count;
}

#endif
