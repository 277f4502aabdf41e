"""Sets of base relations as packed bits.

One set is a Python int (a *mask*) or a row of W = ceil(n / 64) words. Bit r stands for base relation r, and the
padding past n is always zero.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .work import blocks

Array = NDArray[Any]
WORD = np.dtype("<u8")


def words(n: int) -> int:
    return (n + 63) // 64


def members(mask: int) -> list[int]:
    """The base relations in a mask.

    >>> members(0b1010)
    [1, 3]
    """
    found = []
    while mask:
        low = mask & -mask
        found.append(low.bit_length() - 1)
        mask ^= low
    return found


def mask_of(indices: Iterable[int]) -> int:
    mask = 0
    for index in indices:
        mask |= 1 << int(index)
    return mask


def from_masks(masks: Iterable[int], n: int) -> Array:
    """m masks -> (m, W)."""
    if words(n) == 1:
        return np.fromiter(masks, WORD).reshape(-1, 1)
    size = 8 * words(n)
    data = bytearray().join(mask.to_bytes(size, "little") for mask in masks)
    return np.frombuffer(data, WORD).reshape(-1, words(n))


def to_mask(row: Array) -> int:
    return int.from_bytes(row.tobytes(), "little")


def to_masks(sets: Array) -> list[int]:
    """(m, W) -> m masks."""
    if sets.shape[1] == 1:
        return sets[:, 0].tolist()
    found, slots = distinct(sets)
    masks = [to_mask(row) for row in found]
    return [masks[slot] for slot in slots.tolist()]


def pack(flags: Array) -> Array:
    """(..., n) booleans -> (..., W)."""
    n = flags.shape[-1]
    packed = np.zeros((*flags.shape[:-1], 8 * words(n)), np.uint8)
    packed[..., : (n + 7) // 8] = np.packbits(flags, axis=-1, bitorder="little")
    return packed.view(WORD)


def unpack(sets: Array, n: int) -> Array:
    """(..., W) -> (..., n) booleans."""
    return np.unpackbits(np.ascontiguousarray(sets).view(np.uint8), axis=-1, count=n, bitorder="little").view(bool)


def singletons(n: int) -> Array:
    return pack(np.eye(n, dtype=bool))


def sizes(sets: Array) -> Array:
    """(..., W) -> (...) numbers of members."""
    counts = np.bitwise_count(sets)
    total = counts[..., 0].astype(np.int64)
    for word in range(1, sets.shape[-1]):
        total += counts[..., word]
    return total


def nonempty(sets: Array) -> Array:
    """(..., W) -> (...) booleans. Word by word, since numpy reduces a short last axis slowly."""
    merged = sets[..., 0]
    for word in range(1, sets.shape[-1]):
        merged = merged | sets[..., word]
    return merged != 0


def number(keys: Array) -> tuple[Array, Array]:
    """For (m,) keys: one position of each distinct key, and for each key its rank among the distinct ones."""
    order = np.argsort(keys)
    ordered = keys[order]
    starts = np.ones(len(keys), bool)
    starts[1:] = ordered[1:] != ordered[:-1]
    ranks = np.empty(len(keys), np.intp)
    ranks[order] = np.cumsum(starts) - 1
    return order[starts], ranks


def _hash(sets: Array) -> Array:
    """Rounds of shifts and odd multipliers. A collision costs time, and never an answer."""
    mixed = sets[:, 0].copy()
    for word in range(1, sets.shape[1]):
        mixed ^= mixed >> np.uint64(31)
        mixed *= np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(29)
        mixed *= np.uint64(0xBF58476D1CE4E5B9)
        mixed += sets[:, word]
    return mixed


def distinct(sets: Array) -> tuple[Array, Array]:
    """(m, W) -> the distinct rows, and for each row its slot among them.

    Sorting one hash a row is much faster than sorting rows. Rows with one hash are then confirmed to be equal. Where
    there are more rows than possible values, ticking the values off is faster still.
    """
    if sets.shape[1] == 1 and len(sets) and sets.max() < len(sets):
        values = sets[:, 0].astype(np.intp)
        return used_rows(np.arange(values.max() + 1).astype(sets.dtype)[:, None], values)
    first, slots = number(_hash(sets))
    found = sets[first]
    if sets.shape[1] > 1 and not np.array_equal(found.take(slots, axis=0), sets):
        found, slots = np.unique(sets, axis=0, return_inverse=True)
    return found, slots.reshape(-1)


def used_rows(sets: Array, index: Array) -> tuple[Array, Array]:
    """The rows that an index points to, and the index into just those."""
    used = np.zeros(len(sets), bool)
    used[index] = True
    return sets[used], (np.cumsum(used) - 1)[index]


def transpose(matrices: Array) -> Array:
    """(b, n, W) -> (b, n, W): transpose b square bit matrices without unpacking them.

    A matrix is transposed by swapping its two off-diagonal quarters and transposing each quarter. Six rounds of such
    swaps, on quarters of 32 down to 1 bits, do that for every 64 x 64 tile at once. Each round's mask picks the low
    half of every run of 2 * shift bits.
    """
    count, n, width = matrices.shape
    padded = np.zeros((count, width * 64, width), WORD)
    padded[:, :n] = matrices
    tiles = np.ascontiguousarray(padded.reshape(count, width, 64, width).transpose(2, 0, 1, 3))
    for shift in (32, 16, 8, 4, 2, 1):
        pairs = tiles.reshape(32 // shift, 2, -1)
        swap = ((pairs[:, 0] >> np.uint64(shift)) ^ pairs[:, 1]) & np.uint64((2**64 - 1) // (2**shift + 1))
        pairs[:, 1] ^= swap
        pairs[:, 0] ^= swap << np.uint64(shift)
    return tiles.transpose(1, 3, 0, 2).reshape(count, width * 64, width)[:, :n]


def rename(sets: Array, images: Array) -> Array:
    """(m, W) -> (m, W): replace each member r by images[r], a permutation."""
    n = len(images)
    sources = np.argsort(images)
    parts = blocks(len(sets), 2**22 // n)  # unpacked, each takes 4 MiB
    return np.concatenate([pack(unpack(sets[part], n).take(sources, axis=1)) for part in parts])
