#!/usr/bin/env python3
"""Prints multivariate/src/test/resources/org/sortes/multivariate/copulas.txt.

Each line is a copula, a point, the cdf there and the log density. The Archimedean cdfs are their
definitions in mpmath, and their densities are differences of those cdfs at several hundred digits.
The Gaussian and t cdfs integrate the conditional distribution of the second variable.
"""
import itertools

import numpy
from mpmath import mp, mpf, exp, expm1, fprod, fsum, log, log1p, nstr
from scipy import integrate, stats

mp.dps = 1500


def clayton(theta, u):
    total = 1 + fsum(x**-theta - 1 for x in u)
    return total ** (-1 / theta) if total > 0 else mpf(0)


def gumbel(theta, u):
    return exp(-fsum((-log(x)) ** theta for x in u) ** (1 / theta))


def frank(theta, u):
    return -log1p(fprod(expm1(-theta * x) for x in u) / expm1(-theta) ** (len(u) - 1)) / theta


def density(cdf, theta, u):
    step = mpf(10) ** -60
    corners = itertools.product((0, 1), repeat=len(u))
    total = fsum((-1) ** sum(c) * cdf(theta, [x - k * step for x, k in zip(u, c)]) for c in corners)
    return total / step ** len(u)


def quantile(margin, p):
    """SciPy's t quantile has about eight digits, so Newton's method polishes it."""
    x = margin.ppf(p)
    return x - (margin.cdf(x) - p) / margin.pdf(x)


def line(spec, u, cdf, log_density):
    print(spec, " ".join(map(repr, u)), cdf, log_density, sep=" | ")


PAIRS = [(0.3, 0.8), (0.6, 0.601), (1e-12, 2e-12), (0.999999, 0.9999991)]
MORE = [(0.7, 0.8, 0.95), (0.5, 0.51, 0.505, 0.49, 0.52), (1e-9, 1e-8, 2e-9)]
for family, thetas in [
    (clayton, [-0.9, -0.2, 1e-12, 2, 800]),
    (gumbel, [1.000000001, 2.5, 300]),
    (frank, [-700, -38, -1, 1e-10, 5, 38, 80, 900]),
]:
    for theta in thetas:
        for u in PAIRS + (MORE if theta > 0 or theta == -0.2 else []):
            exact = [mpf(x) for x in u]
            c = density(family, mpf(theta), exact)
            log_c = nstr(log(c), 17) if c > 0 else "-Infinity"
            line(f"{family.__name__}(theta={theta})", u, nstr(family(mpf(theta), exact), 17), log_c)

for df in [None, 0.7, 4.5]:
    for rho in [-0.6, 0.3, 0.999]:
        for u in [(0.3, 0.8), (0.6, 0.601), (1e-6, 2e-6)]:
            margin = stats.t(df) if df else stats.norm()
            h, k = quantile(margin, u[0]), quantile(margin, u[1])
            shape = [[1, rho], [rho, 1]]
            both = stats.multivariate_t(shape=shape, df=df) if df else stats.multivariate_normal(cov=shape)

            def given(log_p):
                x = quantile(margin, numpy.exp(log_p))
                spread = numpy.sqrt((1 - rho**2) * ((df + x * x) / (df + 1) if df else 1))
                z = (k - rho * x) / spread
                return numpy.exp(log_p) * (stats.t.cdf(z, df + 1) if df else stats.norm.cdf(z))

            top = numpy.log(u[0])
            cdf = integrate.quad(given, top - 40, top, epsabs=0, epsrel=1e-12, limit=200, points=[top - 1])[0]
            spec = f"t(df={df}, correlation={rho})" if df else f"gaussian(correlation={rho})"
            line(spec, u, cdf, both.logpdf([h, k]) - margin.logpdf(h) - margin.logpdf(k))
