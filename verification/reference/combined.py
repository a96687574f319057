#!/usr/bin/env python3
"""Writes the reference table of truncations, mixtures and affine maps, from mpmath.

Run from the repository root: python3 verification/reference/combined.py
"""
from mpmath import mp, mpf, atan, binomial, erfc, exp, factorial, fsum, gammainc, inf, npdf, pi
from mpmath import quad, sqrt

mp.dps = 60
TABLE = "distributions/src/test/resources/org/sortes/distributions/combined.txt"
rows = []


def row(spec, function, argument, value):
    rows.append(f"{spec} | {function} | {argument!r} | {mp.nstr(value, 20)}")


def normal_between(a, b):
    return normal_between(-b, -a) if b < 0 else (erfc(a / sqrt(2)) - erfc(b / sqrt(2))) / 2


def continuous(spec, density, between, lower, upper, points, moments=True):
    """`between(a, b)` is the base's probability of an interval, and the points lie inside."""
    lower, upper = mpf(lower), mpf(upper)
    total = between(lower, upper)
    for x in points:
        p, q = between(lower, mpf(x)) / total, between(mpf(x), upper) / total
        row(spec, "density", x, density(mpf(x)) / total)
        row(spec, "cdf", x, p)
        row(spec, "survival", x, q)
        row(spec, "quantile" if p < q else "inverseSurvival", float(min(p, q)), mpf(x))
    if moments:
        knots = [lower, *map(mpf, points), upper]
        mean = quad(lambda x: x * density(x) / total, knots)
        row(spec, "mean", 0, mean)
        row(spec, "variance", 0, quad(lambda x: (x - mean) ** 2 * density(x) / total, knots))


def discrete(spec, masses, points):
    total = fsum(masses.values())
    for x in points:
        row(spec, "density", x, masses[x] / total)
        row(spec, "cdf", x, fsum(m for k, m in masses.items() if k <= x) / total)
        row(spec, "survival", x, fsum(m for k, m in masses.items() if k > x) / total)
    mean = fsum(k * m for k, m in masses.items()) / total
    row(spec, "mean", 0, mean)
    row(spec, "variance", 0, fsum((k - mean) ** 2 * m for k, m in masses.items()) / total)


NORMAL = "normal(mean=0, sd=1)"
for lower, upper, points in [
    (-1, 2, [-0.999, 0.3, 1.999999]),
    (0, inf, [1e-30, 1e-5, 0.7, 20]),
    (9, 9.5, [9.0001, 9.1, 9.49]),
    (10, 11, [10.000001, 10.1, 10.99]),
    (100, 101, [100.0001, 100.01, 100.9]),
    (-101, -100, [-100.9, -100.01, -100.0001]),
    (1000, inf, [1000.0001, 1000.001, 1000.01, 1000.1]),
    (-1e-9, 2e-9, [-9e-10, 1e-9]),
]:
    spec = f"truncate({NORMAL}, lower={lower}, upper={float(upper)})"
    continuous(spec, npdf, normal_between, lower, upper, points)

for lower, points in [(5, [5.001, 6, 60]), (2000, [2000.01, 2001, 2050])]:
    continuous(f"truncate(gamma(shape=2, rate=1), lower={lower})", lambda x: x * exp(-x),
               lambda a, b: gammainc(2, a, b), lower, inf, points)
continuous("truncate(affine(gamma(shape=2, rate=1), shift=3, scale=-2), lower=-50, upper=-7)",
           lambda y: (3 - y) / 4 * exp((y - 3) / 2),
           lambda a, b: gammainc(2, (3 - b) / 2, (3 - a) / 2), -50, -7, [-49, -20, -7.5])
continuous("truncate(cauchy(location=0, scale=1), lower=1e6, upper=1e9)",
           lambda x: 1 / (pi * (1 + x * x)), lambda a, b: (atan(b) - atan(a)) / pi,
           1e6, 1e9, [1000001, 1e7, 1e8])

# Two modes, whole and then only the valley between them, where the cdf is 1/4 to 300 digits.
MODES = f"mix(1: {NORMAL}, 3: normal(mean=80, sd=1))"
density = lambda x: (npdf(x) + 3 * npdf(x - 80)) / 4
between = lambda a, b: (normal_between(a, b) + 3 * normal_between(a - 80, b - 80)) / 4
continuous(MODES, density, between, -inf, inf, [-20, -1, 1, 78, 81, 100], moments=False)
continuous(f"truncate({MODES}, lower=35, upper=45)", density, between, 35, 45,
           [35.01, 35.1, 44.9, 44.99])

discrete("truncate(poisson(mean=3), lower=1)",
         {k: mpf(3) ** k / factorial(k) for k in range(1, 200)}, [1, 4, 40])
discrete("truncate(poisson(mean=3), lower=299.5, upper=310)",
         {k: mpf(3) ** k / factorial(k) for k in range(300, 311)}, [300, 301, 309])
discrete("truncate(zipf(n=1000000, exponent=1.5), lower=3, upper=100000)",
         {k: 1 / (k * sqrt(k)) for k in range(3, 100001)}, [3, 50, 99990])
discrete("truncate(affine(binomial(n=20, p=0.25), shift=1, scale=-0.5), lower=-4, upper=0)",
         {1 - k / 2: binomial(20, k) * mpf(3) ** (20 - k) for k in range(2, 11)}, [-4, -1.5, -0.5])

with open(TABLE, "w") as table:
    table.write("# Written by verification/reference/combined.py\n" + "\n".join(rows) + "\n")
