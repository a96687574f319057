#!/usr/bin/env python3
"""Writes summaries.txt: the summaries of every family, and of some combinations, by mpmath.

    python3 verification/reference/summaries.py

Each is the integral or sum that defines it, over the densities of the other scripts, so no closed form
is shared with Sortes. A moment diverges where the stated power of the tail says so.
"""
import warnings
from functools import lru_cache

from mpmath import atan, binomial, diff, exp, factorial, gamma, inf, log, mp, mpf, nan, npdf, pi, quad, sin, sqrt, tan, workdps

import continuous as c
import derived as d
import discrete as k
from continuous import text

LINE, HALF = (-inf, -3, 0, 1, 3, inf), (0, 1, 3, 10, inf)

# A family, its parameters, the ends and kinks of its density, and the order from which moments diverge.
CONTINUOUS = [
    (c.uniform, (-1, 3), (-1, 3)), (c.exponential, (4,), HALF), (c.power, (2.5, 2), (0, 2)),
    (c.normal, (1, 2), LINE), (c.lognormal, (1, 0.5), HALF), (c.lognormal, (0, 1.5), (0, 1, 30, 1e3, 1e5, 1e7, inf)),
    (c.gamma, (3, 0.5), HALF), (c.gamma, (0.6, 2), HALF), (c.chi_squared, (5,), HALF),
    (c.inverse_gamma, (6, 2), HALF), (c.inverse_gamma, (3, 2), HALF, 3), (c.nakagami, (2, 3), HALF),
    (c.beta, (2, 4), (0, 1)), (c.beta, (0.6, 0.7), (0, 1)), (c.pert, (0, 1, 3), (0, 3)),
    (c.student_t, (7, 1, 2), LINE), (c.student_t, (4, 0, 1), LINE, 4), (c.student_t, (3, 0, 1), LINE, 3),
    (c.f, (5, 12), HALF), (c.f, (5, 8), HALF, 4), (c.cauchy, (1, 2), LINE, 1), (c.laplace, (1, 2), LINE),
    (c.logistic, (1, 2), LINE), (c.levy, (0, 2), HALF, 0.5), (c.gumbel, (1, 2), (-12, -3, 0, 3, 10, inf)),
    (c.gev, (1, 2, 0.125), (-14, -3, 0, 3, 10, inf)), (c.gev, (1, 2, -0.25), (-inf, -3, 0, 9)),
    (c.gev, (0, 1, 0.25), (-3.9, -1, 0, 3, inf), 4), (c.gpd, (0, 2, 0.125), HALF), (c.gpd, (0, 2, -0.25), (0, 8)),
    (c.weibull, (1.5, 2), HALF), (c.rayleigh, (2,), HALF), (c.log_logistic, (6, 2), HALF),
    (c.log_logistic, (2, 2), HALF, 2), (c.pareto, (6, 2), (2, 5, inf)), (c.pareto, (3, 2), (2, 5, inf), 3),
    (c.trapezoidal, (0, 1, 2, 4), (0, 1, 2, 4)), (c.triangular, (0, 1, 3), (0, 1, 3)),
    (c.log_uniform, (1, 100), (1, 10, 100)), (c.folded_normal, (1, 2), HALF), (c.inverse_gaussian, (1, 2), HALF),
    (c.von_mises, (1, 2), (1 - pi, 1, 1 + pi)), (c.johnson_su, (1, 2, 0, 1), LINE), (c.irwin_hall, (5,), range(6)),
    (d.chi, (3,), HALF), (d.half_normal, (2,), HALF), (d.generalized_gamma, (2, 1.5, 3), HALF),
    (d.generalized_gamma, (2, -1.5, 3), HALF, 3), (d.frechet, (6, 2), (0.5, 1, 3, 10, inf)), (d.burr, (2, 3, 1), HALF),
    (d.burr, (2, 2, 1), HALF, 4), (d.lomax, (6, 2), HALF), (d.gompertz, (0.5, 2), (0, 1, 3, 6, 12)),
    (d.birnbaum_saunders, (0.5, 2), HALF), (d.beta_prime, (2, 6, 3), HALF), (d.kumaraswamy, (2, 5), (0, 1)),
    (d.logit_normal, (-1, 1), (0, 0.3, 1)), (d.johnson_sb, (1, 2, -3, 8), (-3, 0, 5)),
    (d.generalized_normal, (1, 2, 1.5), LINE), (d.skew_normal, (1, 2, 4), (-5, 0, 1, 3, 30)),
    (d.noncentral_chi_squared, (3, 2), (0, 1, 3, 10, 40, 200)), (d.rice, (2, 1), (0, 1, 3, 6, 15)),
    (d.noncentral_f, (3, 14, 2), HALF), (d.noncentral_t, (7, 1), LINE),
    (d.normal_inverse_gaussian, (2, 0.5, 1, 2), (-60, -10, 0, 1, 3, 15, 100)),
    (d.hypoexponential, ([1, 2, 3],), (0, 1, 3, 10, 70)),
    (d.piecewise, ({0: 0, 10: 0.6, 25: 1},), (0, 10, 25)),
]


def row(spec, mean_of, mean_beyond, x, here, order=inf, symmetric=False, has_entropy=True):
    """`mean_of(g)` is E[g(X, density(X))], `mean_beyond(g)` the same over X > x, and `here` the hazard's top."""
    assert abs(mean_of(lambda t, f: 1) - 1) < 1e-13, spec
    diverging = nan if symmetric else inf
    mean = mean_of(lambda t, f: t) if order > 1 else diverging
    variance = mean_of(lambda t, f: (t - mean) ** 2) if order > 2 else inf if order > 1 else diverging
    skewness = mean_of(lambda t, f: (t - mean) ** 3) / variance**1.5 if order > 3 else diverging if order > 2 else nan
    kurtosis = mean_of(lambda t, f: (t - mean) ** 4) / variance**2 - 3 if order > 4 else inf if order > 2 else nan
    beyond = mean_beyond(lambda t, f: 1)
    shortfall = mean_beyond(lambda t, f: t) / beyond if order > 1 else inf
    values = (mean, sqrt(variance), skewness, kurtosis, mean_of(lambda t, f: -log(f)) if has_entropy else nan,
              mean_of(lambda t, f: 1 / (1 + t * t)), x, here(beyond), 1 - beyond, shortfall)
    return " | ".join([spec, *map(text, values)])


def of_density(spec, pdf, breaks, order=inf, atoms=()):
    breaks = [mpf(b) for b in breaks]
    x = float(breaks[-2] + min(1, (breaks[-1] - breaks[-2]) / 2)) if len(breaks) < 5 else float(breaks[2]) + 0.25
    breaks = sorted({*breaks, mpf(x)})

    @lru_cache(None)
    def density(t):
        with workdps(50):
            return pdf(t) if breaks[0] < t < breaks[-1] else 0

    def integral(g, points):
        return quad(lambda t: density(t) * g(t, density(t)) if density(t) > 0 else 0, points, maxdegree=6)

    def over(g, start):
        return integral(g, [b for b in breaks if b >= start]) + sum(p * g(t, p) for t, p in atoms if t > start)

    return row(spec, lambda g: over(g, -inf), lambda g: over(g, x), x, lambda beyond: pdf(mpf(x)) / beyond, order,
               breaks[0] == -inf, not atoms)


def of_masses(spec, mass, values, x, order=inf):
    """`values` is all that count, or the first of infinitely many."""
    def over(g, start):
        if isinstance(values, int):
            def term(t):
                return mass(t) * g(t, mass(t))

            # The rest is the midpoint rule's integral, with Euler and Maclaurin's first correction.
            edge = mpf(1999.5)
            head = mp.fsum(term(mpf(t)) for t in range(max(values, start + 1), 2000))
            return head + quad(lambda u: term(edge * exp(u)) * edge * exp(u), (0, 5, 30, 200)) + diff(term, edge) / 24
        return mp.fsum(p * g(mpf(t), p) for t, p in masses if t > start and p > 0)

    masses = [] if isinstance(values, int) else [(t, mass(mpf(t))) for t in values]
    return row(spec, lambda g: over(g, -inf), lambda g: over(g, x), x,
               lambda beyond: mass(mpf(x)) / (mass(mpf(x)) + beyond), order)


def normalized(f, breaks):
    total = quad(f, breaks)
    return lambda t: f(t) / total


def stable(alpha, beta):
    """For alpha > 1: the convergent series near zero, and the asymptotic one beyond 8. derived.py's is slow."""
    @lru_cache(None)
    def terms(b):
        t = b * tan(pi * alpha / 2)
        angle, size = pi / 2 + atan(t) / alpha, sqrt(1 + t * t)
        return ([(-1) ** (j + 1) * gamma(j / alpha + 1) * size ** (-j / alpha) * sin(j * angle) / factorial(j) / pi
                 for j in range(700, 0, -1)],
                [(-1) ** (j + 1) * gamma(j * alpha + 1) * size**j * sin(j * alpha * angle) / factorial(j) / pi
                 for j in range(100, 0, -1)])

    def pdf(x):
        with workdps(80):
            near, far = terms(beta if x > 0 else -beta)
            z = abs(x)
            return mp.polyval(near, z) if z < 8 else mp.polyval(far, z**-alpha) * z ** (-alpha - 1)

    assert abs(pdf(mpf(-2)) / d.stable(alpha, beta, 0, 1).pdf(mpf(-2)) - 1) < 1e-15
    return pdf


def poisson(mean):
    return lambda t: exp(-mean) * mpf(mean) ** t / factorial(t) if t >= 0 else 0


def rows():
    for family, case, breaks, *order in CONTINUOUS:
        yield of_density(d.spec_of(family, case), family(*map(d.exact, case)).pdf, breaks, *order)
    for law, values, x in [
            (k.Poisson(3.0), range(80), 4), (k.Poisson(2500.0), range(1900, 3200), 2550), (k.Binomial(20, 0.3), range(21), 7),
            (k.Geometric(0.2), range(1, 400), 6), (k.NegativeBinomial(2.5, 0.3), range(300), 8),
            (k.Hypergeometric(50, 20, 10), range(11), 5), (k.BetaBinomial(20, 2.0, 3.0), range(21), 9),
            (k.Logarithmic(0.7), range(1, 250), 3), (k.Zipf(1000, 1.2), range(1, 1001), 30)]:
        yield of_masses(law.spec, lambda t: exp(law.log_mass(t)), values, x)
    yield of_density("stable(alpha=1.5, beta=0.5)", stable(mpf(1.5), mpf(0.5)), (-inf, -3, 0, 3, 8, inf), 1.5)
    com = mp.fsum(mpf(20) ** t / factorial(t) ** 2.5 for t in range(60))
    table = {1: 0.25, 2: 0.125, 3.5: 0.125, 40: 0.5}
    yield of_masses("bernoulli(p=0.25)", lambda t: mpf(0.25 if t else 0.75), (0, 1), 0)
    yield of_masses("discrete-uniform(min=-3, max=96)", lambda t: mpf(1) / 100, range(-3, 97), 50)
    yield of_masses("categorical(1: 2, 2: 1, 3.5: 1, 40: 4)", lambda t: mpf(table[float(t)]), table, 2)
    yield of_masses("zeta(exponent=7)", lambda t: t**-7 / mp.zeta(7), 1, 2)
    yield of_masses("zeta(exponent=4.5)", lambda t: t**-4.5 / mp.zeta(4.5), 1, 2, 3.5)
    yield of_masses("skellam(mean1=3, mean2=2)", lambda t: mp.fsum(poisson(3)(t + j) * poisson(2)(j) for j in range(80)),
                    range(-40, 50), 2)
    yield of_masses("poisson-binomial(p=[0.25, 0.5, 0.5])", lambda t: (3 * binomial(2, t) + binomial(2, t - 1)) / 16, range(4), 1)
    yield of_masses("com-poisson(lambda=20, nu=2.5)", lambda t: 20**t / factorial(t) ** 2.5 / com, range(60), 3)
    # Through three symmetric points the metalog is a logistic distribution.
    yield of_density("metalog(0.25: -1, 0.5: 1, 0.75: 3)", c.logistic(mpf(1), 2 / log(3)).pdf, LINE)

    erlang, claim = c.gamma(mpf(2), mpf(1)), c.lognormal(mpf(1), mpf(0.5))
    yield of_density("truncate(gamma(shape=2, rate=1), lower=5)", normalized(erlang.pdf, (5, 20, inf)), (5, 8, 20, inf))
    yield of_density("truncate(normal(mean=0, sd=1), lower=10, upper=11)",
                     normalized(lambda t: exp(50 - t * t / 2), (10, 11)), (10, 10.125, 11))
    yield of_density("truncate(student-t(df=3.5), lower=1)",
                     normalized(c.student_t(mpf(3.5), 0, 1).pdf, (1, 5, inf)), (1, 5, inf), 3.5)
    yield of_density("mix(1: normal(mean=30, sd=10), 3: normal(mean=80, sd=2))",
                     lambda t: (npdf(t, 30, 10) + 3 * npdf(t, 80, 2)) / 4, (-100, 0, 30, 60, 70, 80, 90, 160))
    yield of_density("affine(gamma(shape=2, rate=1), shift=1, scale=-2)", lambda t: erlang.pdf((1 - t) / 2) / 2,
                     (-200, -30, -5, -1, 1))
    yield of_density("clamp(lognormal(meanlog=1, sdlog=0.5), lower=2, upper=5)", claim.pdf, (2, 5),
                     atoms=[(2, claim.tails(2)[0]), (5, claim.tails(5)[1])])
    yield of_density("zero-inflated(gamma(shape=2, rate=1), p=0.25)", lambda t: 0.75 * erlang.pdf(t), HALF,
                     atoms=[(0, mpf(0.25))])
    yield of_masses("zero-inflated(poisson(mean=3), p=0.25)", lambda t: 0.75 * poisson(3)(t) + (t == 0) / 4, range(80), 4)
    yield of_masses("truncate(poisson(mean=3), lower=1)", lambda t: poisson(3)(t) / (1 - exp(-3)), range(1, 80), 4)
    yield of_density('density(f="x^3/expm1(x)", lower=0)', normalized(lambda t: t**3 / mp.expm1(t), HALF), HALF)
    yield of_density('density(f="1/(1+x^2)^3")', normalized(lambda t: (1 + t * t) ** -3, LINE), LINE)
    yield of_density('density(f="1/(1+x^2)^2.5")', normalized(lambda t: (1 + t * t) ** -2.5, LINE), LINE, 4)
    yield of_density('density(f="1/(1+x)^4", lower=0)', lambda t: 3 / (1 + t) ** 4, HALF, 3)
    yield of_density('density(cdf="1-1/(1+x)^4", lower=0)', lambda t: 4 / (1 + t) ** 5, HALF, 4)
    yield of_density('density(quantile="-log1p(-u)")', lambda t: exp(-t), HALF)
    yield of_masses('density(pmf="1/k^5", lower=1)', lambda t: t**-5 / mp.zeta(5), 1, 2, 4)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    mp.dps = 30
    with open(c.OUT / "summaries.txt", "w") as out:
        print("# Written by verification/reference/summaries.py: spec | mean | sd | skewness | excess kurtosis | entropy"
              " | E[1/(1+X^2)] | x | hazard at x | cdf at x | mean beyond x", file=out)
        for line in rows():
            print(line, file=out, flush=True)
