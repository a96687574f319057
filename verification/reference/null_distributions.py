#!/usr/bin/env python3
"""Writes gof/src/test/resources/org/sortes/gof/null-distributions.csv: test, n, statistic, upper tail, relative tolerance.

The one-sided KS distribution is SciPy's. The two-sided distribution is Steck's determinant in mpmath up to n = 60 and R's exact
routine beyond. Kuiper's is the same determinant on the circle. AD for n = 2 is a quadrature; CvM is SciPy's.
"""
import subprocess

import mpmath as mp
import numpy as np
from scipy import integrate, special
from scipy.optimize import brentq
from scipy.stats._hypotests import _cdf_cvm

mp.mp.dps = 120


def inside(lower, upper):
    """P(lower[i] < U(i) < upper[i] for all i). Steck's matrix is Hessenberg, so its minors have a recurrence."""
    minors = [mp.mpf(1)]
    for j in range(len(lower)):
        minors.append(sum((-1) ** (j - i) * minors[i] * max(min(upper[i], 1) - max(lower[j], 0), 0) ** (j - i + 1)
                          / mp.factorial(j - i + 1) for i in range(j + 1)))
    return mp.factorial(len(lower)) * minors[-1]


def row(test, n, statistic, p, tolerance):
    print(f"{test},{n},{statistic!r},{float(p)!r},{tolerance}")


def scaled(n, zs):
    return [d for d in (round(z / n ** 0.5, 7) for z in zs) if 1 / n < d < 1]


for n in (1, 2, 7, 60, 2100, 5000, 100_000, 1_000_000):
    for d in scaled(n, (0.02, 0.3, 0.9, 2.2, 6, 17)) + [0.4 / n]:
        row("smirnov", n, d, special.smirnov(n, d), 1e-9)
for n in (2, 3, 10, 25, 60):
    for d in scaled(n, (0.4, 0.6, 0.9, 1.3, 1.7, 1.99, 2.01, 2.8, 4.5, 7)):
        x = mp.mpf(d)
        row("ks", n, d, 1 - inside([mp.mpf(i + 1) / n - x for i in range(n)], [mp.mpf(i) / n + x for i in range(n)]), 1e-9)
        steps = [mp.mpf(i) / n for i in range(n)]
        row("kuiper", n, d, 1 - n * inside(steps[1:], [s + x for s in steps[:-1]]), 1e-7)
for n in (400, 1000, 1001, 3000, 10_000):
    for d in scaled(n, (0.35, 0.6, 0.9, 1.36, 1.57, 1.6, 1.95)):
        call = f"cat(format(1 - .Call(stats:::C_pKolmogorov2x, {d}, {n}L), digits=17))"
        p = float(subprocess.run(["Rscript", "-e", call], capture_output=True, text=True, check=True).stdout)
        row("ks", n, d, p, 1e-9 if n <= 1000 else 1e-6)


def ad_of_two(a):
    """Given the smaller value u, the larger v must have 3 ln v + ln(1 - v) below a level: two intervals."""
    def length(u):
        level = -2 * (a + 2) - np.log(u) - 3 * np.log1p(-u)
        def height(s):
            return 3 * special.log_expit(s) + special.log_expit(-s) - level
        if height(np.log(3)) < 0:
            return 1 - u
        left, right = brentq(height, -300, np.log(3)), brentq(height, np.log(3), 300)
        return max(special.expit(left) - u, 0) + min(special.expit(-right), 1 - u)
    s = np.linspace(-60, 30, 18_001)
    return 2 * integrate.trapezoid([length(special.expit(t)) * special.expit(t) * special.expit(-t) for t in s], s)


for a in (0.3, 0.5, 1.0, 2.5, 6.0, 12.0, 20.0):
    row("ad", 2, a, ad_of_two(a), 0.005 if a < 3 else 0.03)

# Csorgo and Faraway's correction of order 1/n, as SciPy has it, is good for moderate p and n.
for n in (30, 200, 5000):
    for w in (0.03, 0.07, 0.12, 0.25, 0.46, 0.74) + (1.17,) * (n > 30):
        p = 1 - _cdf_cvm(w, n)
        row("cvm", n, w, p, 0.002 if p > 0.1 else 0.01)
