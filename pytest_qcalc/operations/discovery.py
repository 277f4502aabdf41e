"""Which files a folder or a pattern stands for, and which calculi that leaves out."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Iterator

from ..definition.files import guarded
from ..definition.source import detect
from ..errors import CalculusError
from ..formats import builtin
from ..formats.loading import Loader

YAML = builtin.YAML.extensions
_NOT_SEARCHED = ("node_modules", "__pycache__", "site-packages", "build", "dist")
_HEAD = 2**16  # bytes that are searched for a signature; it stands before the tables, after a header at most
_SIGNATURES = {
    ".spec": re.compile(r"(?m)^\s*comp_table_file\s"),
    ".lisp": re.compile(r"(?im)^[ \t]*\((?:[\w-]+::?)?def-calculus\s"),
    ".json": re.compile(r'"TransTable"\s*:|(?s:"Relations"\s*:.*?"Converse"\s*:)'),
}
_GRIDS = (".csv", ".tsv", ".txt", ".md", ".markdown", ".tex")
_NAME = re.compile(r"""[^\s,;|&"'(){}\[\]\\$]+""")
_NUMBERS = re.compile(r"""[\d\s,;.eE+"'-]*""")
_MOST_ODD = 10  # words or lines of a grid that are no part of its table: a title, "converse", LaTeX's rules
_LARGEST_WORKBOOK = 2**17  # bytes; it has to be read whole to be told, and that must stay quick


def _suffix(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def _is_searched(folder_name: str) -> bool:
    return not folder_name.startswith(".") and folder_name not in _NOT_SEARCHED


def files_below(top: str) -> Iterator[str]:
    """In a fixed order, and not from hidden folders or those that tools fill."""
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(filter(_is_searched, folders))
        paths = (os.path.normpath(os.path.join(folder, name)) for name in sorted(names))
        yield from filter(os.path.isfile, paths)


def is_yaml(path: str) -> bool:
    return _suffix(path) in YAML


def is_yaml_calculus(path: str) -> bool:
    """A file that cannot be read counts, so that the reason is reported."""
    from ..formats.yaml.detect import is_calculus  # here, since it imports the YAML parser

    return is_yaml(path) and os.path.isfile(path) and (not os.access(path, os.R_OK) or is_calculus(path))


def has_signature(path: str) -> bool:
    """Whether a file begins as a calculus of GQR, SparQ or qualreas does."""
    if _suffix(path) not in _SIGNATURES:
        return False
    try:
        with open(path, "rb") as file:
            return bool(_SIGNATURES[_suffix(path)].search(_text(file.read(_HEAD))))
    except OSError:
        return False


def is_other_calculus(path: str, loader: Loader) -> bool:
    """Whether a file that is not YAML holds a calculus. Its extension alone says little: most .json files do not."""
    suffix = _suffix(path)
    if suffix in YAML or suffix in _SIGNATURES:
        return has_signature(path)
    try:
        loader.format_of(path)
        with open(path, "rb") as file:
            head, size = _text(file.read(_HEAD)), os.path.getsize(path)
    except (OSError, CalculusError):
        return False
    if suffix in _GRIDS and not _is_like_a_grid(head):
        return False
    if suffix in _GRIDS and size > _HEAD:  # too long to try the reader on, and a grid of numbers is likely data
        return not _NUMBERS.fullmatch(head[len(head) // 2 :])
    if suffix == ".xlsx" and size > _LARGEST_WORKBOOK:
        return False
    return _reads_as_table(path, loader)


def _text(head: bytes) -> str:
    mark, encoding = detect(head)
    return head[len(mark) :].decode(encoding, "replace")


def _is_like_a_grid(text: str) -> bool:
    """Whether the words are used as a table's names are, with one row or one cell a line.

    A table names all its relations early on, where prose and most data bring ever new words. No two of its lines begin
    with the same two words, and the word that begins a line also stands inside some line.
    """
    lines = [words for words in map(_NAME.findall, text.casefold().splitlines()) if words]
    words = [word for line in lines for word in line]
    half = len(words) // 2
    if len(words) < 2 * len(set(words)) or len(set(words[half:]) - set(words[:half])) > _MOST_ODD:
        return False
    inside = {word for line in lines for word in line[1:]}
    repeated = len(lines) - len({tuple(line[:2]) for line in lines})
    return repeated <= _MOST_ODD and len({line[0] for line in lines} - inside) <= _MOST_ODD


def _reads_as_table(path: str, loader: Loader) -> bool:
    """Whether most cells of some table hold names of its relations."""
    try:
        with guarded():  # a look at a file does not make it an input
            found = loader.load_all(path)
    except Exception:  # a plugin's reader need not cope with a file that only shares its extension
        return False
    return any(d.tables and len(d.names) > 1 and d.tables.known.mean() > 1 / 2 for d in found)


def is_pattern(name: str) -> bool:
    return any(sign in name for sign in "*?[") and not os.path.exists(name)


def matches(pattern: str, loader: Loader) -> list[str]:
    """The folders and calculi that a glob matches, in which `**` stands for any number of folders.

    A file that only its reader could tell from others counts if the pattern names its extension, so that a broken one
    is reported.
    """
    found, named = [], set(os.path.normpath(pattern).split(os.sep))
    for path in sorted(map(os.path.normpath, glob.glob(pattern, recursive=True))):
        if any(part in _NOT_SEARCHED for part in set(path.split(os.sep)) - named):
            continue
        suffix = _suffix(path)
        asked_for = suffix == _suffix(pattern) != "" and suffix not in (*YAML, *_SIGNATURES)
        if os.path.isdir(path) or asked_for or is_yaml_calculus(path) or is_other_calculus(path, loader):
            found.append(path)
    return found
