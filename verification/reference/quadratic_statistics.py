#!/usr/bin/env python3
"""Computes the finite-sample tables of the ad, cvm and watson statistics (gof's QuadraticStatistic).

    for t in ad cvm watson; do
      python3 verification/reference/quadratic_statistics.py $t > gof/src/main/resources/org/sortes/gof/pvalue/$t.txt
    done

A line is one level p: the limit distribution's quantile z, a scale k, the quantiles y for n = 2..7, and the
coefficients of y = z + c1 t + c2 t^2 + ..., t = k/(n + k), which serves from n = 8 up. y is the statistic s
itself for ad, and -M ln(1 - s/M) for the two whose greatest value M is finite; ln p is then almost linear in y.

Quantiles with p >= 0.02 come from plain simulation. Smaller p come from importance sampling: uniforms are shifted
on the logit scale (ad), tilted exponentially (cvm) or drawn from a von Mises distribution (watson), so far that the
quantile is a typical value. The polynomial is the one of least degree that agrees with the simulations
within their error. How well it agrees goes to standard error. Each table takes about a minute.
"""
import sys

import numpy as np
from scipy import optimize, special

TEST = sys.argv[1]
SMALL = range(2, 8)
LARGE = [8, 10, 13, 17, 24, 36, 60, 120]
BODY = [0.9999, 0.999, 0.995, 0.985, 0.965, 0.93, 0.88, 0.82, 0.75, 0.67, 0.58, 0.49, 0.4, 0.32, 0.25, 0.19,
        0.14, 0.1, 0.07, 0.05, 0.033, 0.02]
TAIL = [1e-2, 4e-3, 1e-3, 2e-4, 3e-5, 3e-6, 2e-7, 1e-8, 1e-10, 1e-12, 1e-14, 1e-16]
random = np.random.default_rng(20261218)


def limit(x):
    """The upper tail of the limit distribution: a theta series, or Smirnov's formula."""
    if TEST == "watson":
        return special.kolmogorov(np.pi * np.sqrt(x))
    angle = (np.arange(400) + 0.5) * np.pi / 400
    k = np.arange(1, 80, 2)[:, None]
    r = k + (1 - np.cos(angle)) / 2
    sine = np.sin(np.pi * (r - k))
    if TEST == "cvm":
        y, dy, d = (np.pi * r) ** 2, 2 * np.pi ** 2 * r, sine / (np.pi * r)
    else:
        y, dy, d = r * (r + 1), 2 * r + 1, sine / (np.pi * r * (r + 1))
    terms = (np.exp(-x * y / 2) * dy / (y * np.sqrt(d)) * np.sin(angle) / 2).mean(axis=1)
    return (terms * (-1.0) ** np.arange(len(terms))).sum()


def ordered_odds(n, count):
    """u/(1 - u) for ordered uniforms, one sample a column."""
    sums = random.standard_exponential((n + 1, count))
    for i in range(n):
        sums[i + 1] += sums[i]
    return sums[:-1] / (sums[-1] - sums[:-1])


def stretched(u, odds=None):
    n = len(u)
    rank = (2 * np.arange(n) + 1.0) / n
    if TEST == "ad":
        return -n - rank @ np.log(odds) + 2 * np.log1p(odds).sum(axis=0)
    gap = u - rank[:, None] / 2
    if TEST == "watson":
        gap -= gap.mean(axis=0)
    most = n / 12 if TEST == "watson" else n / 3
    s = 1 / (12 * n) + np.einsum("ij,ij->j", gap, gap)
    return -most * np.log(np.maximum(1 - s / most, 1e-300))


def plain(n, count):
    odds = ordered_odds(n, count)
    return stretched(odds / (1 + odds), odds)


def tilted(n, count, divergence):
    """Statistics and their weights, from a distribution at this Kullback-Leibler divergence from the null."""
    if TEST == "watson":
        def kl(kappa):
            spread = kappa * (1 - special.i1e(kappa) / special.i0e(kappa)) if kappa < 1e6 else 0.5
            return -spread - np.log(special.i0e(kappa))
        kappa = np.exp(optimize.brentq(lambda a: (n - 1) * kl(np.exp(a)) - divergence, -9, 50))
        # Over a random mean direction, the likelihood ratio is I0(kappa R) / I0(kappa)^n for a resultant R.
        angle = np.sort(random.vonmises(0, kappa, (count, n)), axis=1).T
        sine, versine = np.sin(angle).sum(axis=0), (2 * np.sin(angle / 2) ** 2).sum(axis=0)
        length = np.hypot(n - versine, sine)
        short = (versine * (2 * n - versine) - sine ** 2) / (n + length)
        weight = np.exp(n * np.log(special.i0e(kappa)) - np.log(special.i0e(kappa * length)) + kappa * short)
        return stretched(angle / (2 * np.pi) + 0.5), weight
    # An even mixture of a distribution and its mirror image; the statistics are symmetric, so only one is drawn.
    odds = ordered_odds(n, count)
    if TEST == "cvm":
        rate = np.exp(optimize.brentq(
            lambda a: n * (a - np.log(-np.expm1(-np.exp(a))) - 1 + 1 / special.exprel(min(np.exp(a), 700))) - divergence,
            -5, 30))
        u = -np.log1p(np.expm1(-rate) * odds / (1 + odds)) / rate
        scale = n * np.log(rate / -np.expm1(-rate))
        down, up = scale - rate * u.sum(axis=0), scale - rate * (n - u.sum(axis=0))
    else:
        shift = optimize.brentq(lambda a: n * (a / np.tanh(a / 2) - 2) - divergence, 1e-3, 50)
        odds *= np.exp(-shift)
        u = odds / (1 + odds)
        down = n * shift - 2 * np.log1p(np.expm1(shift) * u).sum(axis=0)
        up = -n * shift - 2 * np.log1p(np.expm1(-shift) * u).sum(axis=0)
    return stretched(u, odds), 2 * np.exp(-np.logaddexp(down, up))


def quantiles(n):
    """Each level's quantile and its standard error."""
    chunk = 40_000 // n
    y = np.sort(np.concatenate([plain(n, chunk) for _ in range(min(2500, 250 * n))]))
    found = []
    for p in BODY:
        at, spread = int((1 - p) * len(y)), int(np.sqrt(p * (1 - p) * len(y)))
        reach = min(8 * spread, at // 2)
        found.append((y[at], (y[at + reach] - y[at - reach]) * spread / (2 * reach)))
    for p in TAIL:
        draws = [tilted(n, chunk, -np.log(p) - 1.5) for _ in range(min(100, 15 * n) if p < 1e-3 else 150)]
        y, weight = (np.concatenate(part) for part in zip(*draws))
        order = np.argsort(-y)
        y, weight = y[order], weight[order] / len(y)
        total = np.cumsum(weight)
        at = np.searchsorted(total, p)
        error = np.sqrt((weight[:at] ** 2).sum() - p * p / len(y)) / p
        low, high = np.searchsorted(total, [p * np.exp(-0.2), p * np.exp(0.2)])
        found.append((y[at], (y[low] - y[high]) / 0.4 * error))
    return np.array(found)


# Watson's distribution for n = 2 has a closed form, and its tail is beyond doubles; n = 3 fills its place.
small = [quantiles(n)[:, 0] for n in SMALL if (TEST, n) != ("watson", 2)]
small = small[:1] * (len(SMALL) - len(small)) + small
large = np.array([quantiles(n) for n in LARGE])
print("# Made by verification/reference/quadratic_statistics.py, which explains the columns.")
for level, p in enumerate(BODY + TAIL):
    z = optimize.brentq(lambda x: np.log(limit(x) / p), *((0.05, 40) if TEST == "ad" else (0.004, 8)), xtol=1e-13)
    scale = 1 - np.log(p) / 2
    t = scale / (np.array(LARGE) + scale)
    y, error = large[:, level].T
    for degree in (2, 3, 4):
        design = t[:, None] ** np.arange(1, degree + 1) / error[:, None]
        c = np.linalg.lstsq(design, (y - z) / error, rcond=None)[0]
        misfit = ((design @ c - (y - z) / error) ** 2).sum()
        if special.chdtrc(len(LARGE) - degree, misfit) > (1e-4 if p >= 0.004 else 0.02):
            break
    print(f"p {p:g}: degree {degree}, chi-squared {misfit:.1f}, errors {error[0] / z:.1e} to {error[-1] / z:.1e}",
          file=sys.stderr)
    print(f"{z:.12g}", *(f"{v:.6g}" for v in [scale, *(row[level] for row in small), *c]))
