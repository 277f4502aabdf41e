"""The calculi that ship with the package."""

from __future__ import annotations

import os

SIZES = {
    **{"point": 3, "point-approx": 3, "allen": 13, "indu": 25, "block2": 169},
    **{"rcc5": 5, "rcc8": 8, "nine-intersection": 8, "dependency": 5},
    **{"cdc": 9, "star4": 9, "cyc-b": 4, "geometric-orientation": 4, "rdr": 36, "cdr": 218},
    **{f"opra{m}": 4 * m * (4 * m + 1) for m in range(1, 9)},
    **{"dra-con": 7, "dra-f": 72, "dra-fp": 80},
    **{"qtc-b11": 9, "qtc-b12": 17, "qtc-b21": 9, "qtc-b22": 27, "qtc-c21": 81, "qtc-c22": 209},
}
"""Each name is a file in calculi/ and a model. The sizes let a table be recognised without reading them all."""


def path_of(name: str) -> str:
    package = os.path.dirname(os.path.abspath(__file__))
    shipped = os.path.join(package, "calculi")
    folder = shipped if os.path.isdir(shipped) else os.path.join(os.path.dirname(package), "calculi")
    return os.path.join(folder, name + ".yaml")
