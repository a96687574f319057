#!/usr/bin/env python3
"""Writes unscrambled Sobol points from SciPy, as whole multiples of 2^-30.

    python3 verification/reference/sobol.py
"""
from pathlib import Path

from scipy.stats import qmc

OUT = Path(__file__).parents[2] / "montecarlo/src/test/resources/org/sortes/montecarlo/sobol.txt"
SHOWN = [0, 1, 2, 3, 7, 100, 1111, 21200]
WEIGHTS = range(1, 21202)

lines = [f"# Written by verification/reference/sobol.py: the index, the sum of (j + 1) x[j] over all 21,201 coordinates, and the coordinates {SHOWN}"]
engine, at = qmc.Sobol(21201, scramble=False), 0
# Point 2^k - 1 is direction number k itself. The 19th comes from the recurrence in every dimension.
for index in sorted({0, 2, 5, 6, 1000, 123457, *(2**k - 1 for k in range(1, 20))}):
    if index > at:
        engine.fast_forward(index - at)
    point, at = [int(x * 2**30) for x in engine.random(1)[0]], index + 1
    lines.append(" ".join(map(str, [index, sum(w * x for w, x in zip(WEIGHTS, point)), *(point[j] for j in SHOWN)])))
OUT.write_text("\n".join(lines) + "\n")
