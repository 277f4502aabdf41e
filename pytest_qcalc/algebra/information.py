"""Information content and overlap of chains of compositions.

Draw k + 1 base relations uniformly and compose them from the left. With p[t] the chance that t is in the result,
the information is 1 - mean(p) and the overlap is mean(p²). The measures are those of Dylla, Mossakowski, Schneider
and Wolter, "A Quantitative Account of Qualitative Calculi", except that the overlap is normalised here.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import limits
from ..errors import UsageError
from . import bits
from .bits import Array
from .core import Algebra
from .unions import unite
from .work import in_threads, steps

BUDGET = 2**24  # words of composition results that the exact method may produce in a step: 128 MB
TOLERANCE = 0.05  # percentage points: half of the last digit that the paper prints
_SEED = 0
_BATCHES = 32  # in each round of sampling: enough for their spread to estimate the error
_T_99 = 2.75  # Student's t, two-sided 99 %, at 31 degrees of freedom
_MOST_CHAINS = 2**23  # even a variance of 1/4 meets TOLERANCE by then; otherwise the wider error is reported
_FEWEST_IN_A_BATCH = 256  # fewer chains would not pay for numpy's cost per call
_ROUND_WORDS = 2**23  # of the chains of one round: 64 MB
_UNSEEN = 5  # an outcome with a chance of 5/N is missed by all of N chains less than 1 % of the time


class Curves(NamedTuple):
    """Percentages for k = 0, 1, ... An error is the half-width of a 99 % confidence interval, or 0 if exact."""

    information: list[float]
    overlap: list[float]
    exact: list[bool]
    information_error: list[float]
    overlap_error: list[float]
    chains: int


def curves(algebra: Algebra, depth: int, *, budget: int = BUDGET, tolerance: float = TOLERANCE) -> Curves:
    if not 0 <= depth <= limits.DEPTH:
        raise UsageError(f"the depth must be between 0 and {limits.DEPTH:,}")
    chances, states, weights = _exact(algebra, depth, budget)
    known = len(chances)
    errors = np.zeros((2, depth + 1))
    chains = 0
    if known <= depth:
        sampled, errors[:, known:], chains = _sample(algebra, states, weights, depth + 1 - known, tolerance)
        chances += list(sampled)
    p = np.array(chances)
    information, overlap = 100 * (1 - p.mean(axis=1)), 100 * (p * p).mean(axis=1)
    exact = [k < known for k in range(depth + 1)]
    percentages = [curve.clip(0, 100).tolist() for curve in (information, overlap)]
    return Curves(percentages[0], percentages[1], exact, errors[0].tolist(), errors[1].tolist(), chains)


def _chances(states: Array, weights: Array | None, n: int) -> Array:
    """(m, W) sets with (m,) weights -> (n,) the weight of the sets that hold each relation, from byte histograms."""
    columns = np.ascontiguousarray(states).view(np.uint8).T[: (n + 7) // 8]
    histograms = np.array([np.bincount(column, weights, 256) for column in columns])
    return (histograms @ bits.unpack(np.arange(256, dtype=np.uint8)[:, None], 8)).ravel()[:n]


def _exact(algebra: Algebra, depth: int, budget: int) -> tuple[list[Array], Array, Array]:
    """Carry the distinct results with their weights. Each result is composed with the base relations only once.

    `successors[i, s]` is the number of states[i] ; s, for the states that have been composed so far. Returns the
    chances at each depth that fits the budget, and the states and weights at the last of them.
    """
    n = algebra.n
    states, weights = bits.singletons(n), np.full(n, 1 / n)
    chances = [weights]
    if depth:
        states, weights = algebra.cells, np.bincount(algebra.index.ravel()) / n**2
        chances.append(_chances(states, weights, n))
    successors = np.empty((0, n), np.intp)
    while len(chances) <= depth and states.size * n <= budget:
        if len(successors) < len(states):
            results = algebra.then_base(states[len(successors) :]).reshape(-1, states.shape[1])
            found, slots = bits.distinct(np.concatenate([states, results]))
            # Renumber so that the states known so far keep their places.
            fresh = np.ones(len(found), bool)
            fresh[slots[: len(states)]] = False
            renumbered = np.cumsum(fresh) + len(states) - 1
            renumbered[slots[: len(states)]] = np.arange(len(states))
            successors = np.concatenate([successors, renumbered[slots[len(states) :]].reshape(-1, n)])
            states = np.concatenate([states, found[fresh]])
        weights = np.bincount(successors.ravel(), np.repeat(weights / n, n), len(states))
        chances.append(_chances(states, weights, n))
    return chances, states, weights


def _sample(algebra: Algebra, states: Array, weights: Array, length: int, tolerance: float) -> tuple[Array, Array, int]:
    """Continue chains from the last exact step, in independent batches, until the information is within tolerance."""
    generator = np.random.default_rng(_SEED)
    # The error falls as 1/√chains. Stratified chains vary little, so a round of an eighth of that often suffices.
    wanted = (100 / tolerance) ** 2 / (8 * _BATCHES)
    size = int(np.clip(wanted, _FEWEST_IN_A_BATCH, _ROUND_WORDS // (_BATCHES * states.shape[1])))
    batches = np.empty((0, length, algebra.n))
    while True:
        batches = np.concatenate([batches, _round(algebra, states, weights, length, size, generator)])
        p = batches.mean(axis=0)
        chains = len(batches) * size
        # The delta method: to first order, a batch moves mean(p) by its own mean, and mean(p²) by 2 mean(batch p).
        influence = np.array([batches.mean(axis=2), 2 * (batches * p).mean(axis=2)])
        errors = 100 * (_T_99 * influence.std(axis=1, ddof=1) / np.sqrt(len(batches)) + _UNSEEN / chains)
        if errors[0].max() <= tolerance or chains >= _MOST_CHAINS:
            return p, errors, chains


def _deal(n: int, count: int, generator: np.random.Generator) -> Array:
    """`count` base relations, from shuffled decks of all n."""
    decks = np.tile(np.arange(n, dtype=np.uint16), (math.ceil(count / n), 1))
    return generator.permuted(decks, axis=1).ravel()[:count]


def _round(
    algebra: Algebra, states: Array, weights: Array, length: int, size: int, generator: np.random.Generator
) -> Array:
    """(batches, length, n): the chances that each batch of `size` chains estimates.

    Each chain is an unbiased draw, but a batch is stratified to cut the variance: it starts from a systematic sample
    of the states, and at each step every n chains of similar size share out the n base relations. Chains that have
    become empty, or universal for good, are not composed again.
    """
    n = algebra.n
    order = np.argsort(bits.sizes(states), kind="stable")
    bounds = np.cumsum(weights[order])
    full = bits.from_masks([algebra.full], n)
    absorbing = bool((algebra.opposite.then_anything == full).all())
    marks = (np.arange(size) + generator.random((_BATCHES, 1))) / size
    chains = states.take(order[np.searchsorted(bounds, marks.ravel()).clip(max=len(states) - 1)], axis=0)
    batch = np.arange(_BATCHES).repeat(size)
    universal = np.zeros(_BATCHES)
    chances = np.empty((_BATCHES, length, n))

    def extend(job: tuple[int, Array]) -> None:
        s, group = job
        chains[group] = unite(chains.take(group, axis=0), algebra.cells.take(algebra.index[:, s], axis=0))

    for step in steps(range(length), "sampling chains"):
        sizes = bits.sizes(chains)
        done = (sizes == n) & absorbing
        universal += np.bincount(batch[done], minlength=_BATCHES)
        moving = np.flatnonzero(~done & (sizes > 0))
        # By batch and then by size, in two passes over small integers, which numpy sorts by radix.
        moving = moving[np.argsort(sizes[moving].astype(np.uint16), kind="stable")]
        moving = moving[np.argsort(batch[moving].astype(np.uint8), kind="stable")]
        chains, batch = chains.take(moving, axis=0), batch[moving]
        counts = np.bincount(batch, minlength=_BATCHES).tolist()
        chosen = np.concatenate([_deal(n, count, generator) for count in counts])
        groups = np.split(np.argsort(chosen, kind="stable"), np.cumsum(np.bincount(chosen, minlength=n))[:-1])
        list(in_threads(extend, list(enumerate(groups))))
        held = [_chances(part, None, n) for part in np.split(chains, np.cumsum(counts)[:-1])]
        chances[:, step] = (np.array(held) + universal[:, None]) / size
    return chances
