"""The one place where files are read and written, and the rules that keep a write from losing anything.

There are three ways to write. `write_files` saves an edit of a file that was read, `write_outputs` saves a result under
a name that the user chose, and `append_output` adds to one. Each command runs inside `guarded`, so that they know
which files are its inputs and what these held.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from importlib.util import source_hash

from .. import limits
from ..errors import UsageError
from . import codes, storage
from .findings import Finding, FormatError, Place

Loss = Callable[[str, bytes], str]
"""Given the path and the content of a file that is in the way, says in words what would be lost, or nothing."""


class WouldLose(UsageError):
    """A write was refused, and would be allowed by force."""


class Guard:
    """`read` maps the real path of each file that was read to the digest of what it held the first time."""

    def __init__(self, force: bool = False) -> None:
        self.force = force
        self.read: dict[str, str] = {}


_guard: ContextVar[Guard] = ContextVar("guard")


@contextmanager
def guarded(force: bool = False) -> Iterator[Guard]:
    """Note each file that is read within this block, apart from those of any block around it."""
    guard = Guard(force)
    token = _guard.set(guard)
    try:
        yield guard
    finally:
        _guard.reset(token)


def digest(data: bytes) -> str:
    """The 64 bits by which Python tells whether a source file has changed. Importing hashlib would slow every run."""
    return source_hash(data).hex()


def is_among(path: str, others: Iterable[str]) -> bool:
    """Whether an existing file is one of these. Links, and a file system that ignores case, give it several names."""
    return any(os.path.exists(other) and os.path.samefile(path, other) for other in others)


def read_bytes(path: str) -> bytes:
    data = _content(path)
    if guard := _guard.get(None):
        guard.read.setdefault(os.path.realpath(path), digest(data))
    return data


def was_read(path: str) -> bool:
    return os.path.realpath(path) in _guard.get(Guard()).read


def _content(path: str) -> bytes:
    try:
        if os.path.exists(path) and not os.path.isfile(path) and not path.startswith(("/dev/stdin", "/dev/fd/")):
            raise UsageError(f"{path}: not a regular file")
        with open(path, "rb") as file:
            data = None if os.fstat(file.fileno()).st_size > limits.FILE_BYTES else file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise UsageError(f"{path}: {error.strerror}" if isinstance(error, OSError) else str(error)) from None
    if data is None or len(data) > limits.FILE_BYTES:
        raise FormatError(
            [Finding(codes.PAST_LIMIT, Place(path), f"the file is over the limit of {limits.FILE_BYTES >> 20} MiB")]
        )
    return data


def write_files(files: Mapping[str, bytes]) -> None:
    """Save edited files, all or none. None is saved if one has changed since `read_bytes` first read it."""
    read = _guard.get(Guard()).read
    inputs = {path: os.path.realpath(path) for path in files if os.path.realpath(path) in read}

    def refuse_changed() -> None:
        for path, real in inputs.items():
            if not os.path.isfile(path) or digest(_content(path)) != read[real]:
                raise UsageError(f"{path} has changed since it was read, so nothing was written; run the command again")

    storage.store(files, before_replacing=refuse_changed)
    read.update({real: digest(files[path]) for path, real in inputs.items()})


def write_outputs(files: Mapping[str, bytes], loss: Loss) -> None:
    """Save results, all or none. Short of force, none replaces an input, or a file of which `loss` has a word."""
    for path, data in files.items():
        _refuse_loss(path, loss, data)
    write_files(files)


def append_output(path: str, data: bytes, loss: Loss) -> None:
    """Add to the end of a file, under the same conditions. What others add meanwhile is kept."""
    _refuse_loss(path, loss, None)
    storage.append(path, data)


def _refuse_loss(path: str, loss: Loss, replacement: bytes | None) -> None:
    guard = _guard.get(Guard())
    if guard.force or not os.path.isfile(path):
        return
    if is_among(path, guard.read):
        raise WouldLose(f"{path} is an input of this command, so nothing was written")
    if storage.is_stream(path):
        return
    old = _content(path)
    if not old.strip() or old == replacement:
        return
    with guarded():  # what `loss` reads in order to judge is no input of the command
        lost = loss(path, old)
    if lost:
        raise WouldLose(f"{path} {lost}, so nothing was written")
