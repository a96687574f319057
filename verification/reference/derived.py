#!/usr/bin/env python3
"""Writes derived.txt and derived-counts.txt, the reference tables of the families that are made from the basic ones.

    python3 verification/reference/derived.py

The form and the rules are those of continuous.py. Where Sortes integrates a mixture, this script integrates
the density or sums a series, so that the two share no method.
"""
import math
import warnings

from mpmath import (atan, besseli, beta as beta_function, cos, e1, erf, erfc, exp, expm1, factorial,
                    gamma as gamma_function, hyp1f1, inf, log, log1p, loggamma, lu_solve, matrix, mp, mpc, mpf,
                    nan, npdf, pi, quad, sin, sqrt, tan, workdps)
from scipy import special, stats

import continuous
from continuous import (Law, beta_pdf, beta_tails, by_hazard, floats, gamma_pdf, gamma_tails, ncdf, normal_tails,
                        text)


def by_moments(pdf, tails, moment, scipy, points=()):
    first, second = moment(1), moment(2)
    return Law(pdf, tails, first, inf if second == inf else second - first**2, scipy, points)


def integral(f, breaks):
    with workdps(24):
        return quad(lambda t: continuous.precisely(f, t), breaks)


def tails_of_density(pdf, x, centre, sd):
    """The side away from the centre, for a density that falls at least exponentially."""
    sign = 1 if x > centre else -1
    height, step = pdf(x), sd
    while pdf(x + sign * step) < height / 20:
        step /= 2
    breaks = [0, 1]
    while pdf(x + sign * step * breaks[-1]) * breaks[-1] > height * 1e-22:
        breaks.append(2 * breaks[-1])
    beyond = height * step * continuous.integrate(lambda t: pdf(x + sign * step * t) / height, breaks)
    return (1 - beyond, beyond) if sign > 0 else (beyond, 1 - beyond)


def generalized_gamma(shape, power, scale):
    def moment(r):
        return scale**r * exp(loggamma(shape + r / power) - loggamma(shape)) if shape + r / power > 0 else inf

    return by_moments(lambda x: gamma_pdf(shape, (x / scale) ** power) * abs(power) * (x / scale) ** power / x,
                      lambda x: gamma_tails(shape, (x / scale) ** power)[:: 1 if power > 0 else -1], moment,
                      stats.gengamma(*floats(shape, power, 0, scale)))


def chi(df):
    return generalized_gamma(df / 2, mpf(2), sqrt(2))._replace(scipy=stats.chi(float(df)))


def half_normal(scale):
    return Law(lambda x: 2 * npdf(x, 0, scale), lambda x: (erf(x / scale / sqrt(2)), erfc(x / scale / sqrt(2))),
               scale * sqrt(2 / pi), scale**2 * (1 - 2 / pi), stats.halfnorm(0, float(scale)), floats(scale / 1e90, 21 * scale))


def frechet(shape, scale):
    return by_moments(lambda x: shape / x * (scale / x) ** shape * exp(-((scale / x) ** shape)),
                      lambda x: by_hazard((scale / x) ** shape)[::-1],
                      lambda r: scale**r * gamma_function(1 - r / shape) if shape > r else inf,
                      Support(0, inf, stats.invweibull(*floats(shape, 0, scale))),
                      floats(*(scale * mpf(h) ** (-1 / shape) for h in ("1e4", 200, 5, 0.8, 0.1, "1e-8", "1e-99", "1e-400"))))


def burr(c, k, scale):
    return by_moments(lambda x: c * k / x * (x / scale) ** c * exp(-(k + 1) * log1p((x / scale) ** c)),
                      lambda x: by_hazard(k * log1p((x / scale) ** c)),
                      lambda r: scale**r * k * beta_function(k - r / c, 1 + r / c) if c * k > r else inf,
                      stats.burr12(*floats(c, k, 0, scale)), floats(*(scale * exp(t / c) for t in (-200, -20, 30, 800))))


def lomax(shape, scale):
    return burr(mpf(1), shape, scale)._replace(scipy=stats.lomax(*floats(shape, 0, scale)))


def gompertz(shape, scale):
    def moment(r):
        breaks = [0] + [mpf(10) ** k for k in range(min(0, int(log(shape, 10))) - 1, 2)] + [100]
        unit = log1p(1 / shape)
        return (scale * unit) ** r * integral(lambda t: (log1p(t / shape) / unit) ** r * exp(-t), breaks)

    assert abs(moment(1) / (scale * exp(shape) * e1(shape)) - 1) < 1e-18
    return by_moments(lambda x: shape / scale * exp(x / scale - shape * expm1(x / scale)),
                      lambda x: by_hazard(shape * expm1(x / scale)), moment, stats.gompertz(*floats(shape, 0, scale)),
                      floats(scale * log1p(200 / shape)))


def birnbaum_saunders(shape, scale):
    def z(x):
        return (sqrt(x / scale) - sqrt(scale / x)) / shape

    return Law(lambda x: npdf(z(x)) * (sqrt(x / scale) + sqrt(scale / x)) / (2 * shape * x),
               lambda x: normal_tails(z(x)), scale * (1 + shape**2 / 2), (shape * scale) ** 2 * (1 + 5 * shape**2 / 4),
               stats.fatiguelife(*floats(shape, 0, scale)))


def beta_prime(alpha, beta, scale):
    def point(x):
        return alpha, beta, x / (x + scale), scale / (x + scale)

    return by_moments(lambda x: beta_pdf(*point(x)) * scale / (x + scale) ** 2, lambda x: beta_tails(*point(x)),
                      lambda r: scale**r * beta_function(alpha + r, beta - r) / beta_function(alpha, beta) if beta > r else inf,
                      Support(0, inf, stats.betaprime(*floats(alpha, beta, 0, scale))),
                      floats(*(scale * alpha / beta * t for t in (1e-305, 1e-30, 1e-3, 0.4, 0.9, 1.2, 3, 1e3, 1e30, 1e300))))


def kumaraswamy(a, b):
    return by_moments(lambda x: a * b * x ** (a - 1) * exp((b - 1) * log1p(-(x**a))), lambda x: by_hazard(-b * log1p(-(x**a))),
                      lambda r: b * beta_function(1 + r / a, b), Support(0, 1),
                      floats(1e-305, 1 - 1e-12, *((-expm1(-h / b)) ** (1 / a) for h in (1e-100, 1e-8, 0.1, 0.7, 3, 20, 200))))


def johnson_sb(gamma, delta, location, scale):
    def z(x):
        return gamma + delta * log((x - location) / (location + scale - x))

    def value(t):
        return 1 / (1 + exp((gamma - t) / delta))

    breaks = sorted({*range(-14, 15, 2), *(gamma + k * delta for k in (-30, -8, -2, 0, 2, 8, 30) if abs(gamma + k * delta) < 14)})
    unit = value(0)
    mean = unit * integral(lambda t: value(t) / unit * npdf(t), breaks)
    spread = value(1) - value(-1)
    variance = spread**2 * integral(lambda t: ((value(t) - mean) / spread) ** 2 * npdf(t), breaks)
    return Law(lambda x: npdf(z(x)) * delta * scale / ((x - location) * (location + scale - x)), lambda x: normal_tails(z(x)),
               location + scale * mean, scale**2 * variance, stats.johnsonsb(*floats(gamma, delta, location, scale)))


def logit_normal(meanlogit, sdlogit):
    return johnson_sb(-meanlogit / sdlogit, 1 / sdlogit, mpf(0), mpf(1))


def generalized_normal(location, scale, shape):
    return continuous.symmetric(lambda z: shape / 2 / gamma_function(1 / shape) * exp(-(z**shape)),
                                lambda z: gamma_tails(1 / shape, z**shape)[1] / 2, location,
                                gamma_function(3 / shape) / gamma_function(1 / shape),
                                lambda m, s: stats.gennorm(float(shape), m, s), location, scale)


def skew_normal(location, scale, shape):
    def pdf(x):
        z = (x - location) / scale
        return 2 / scale * npdf(z) * ncdf(shape * z)

    def tails(x):
        z, a = (x - location) / scale, abs(shape)
        z = z if shape >= 0 else -z
        if z <= 0 or z > 0.7:
            both = tails_of_density(lambda t: 2 * npdf(t) * ncdf(a * t), z, 0.5, 1)
        else:
            lower = atan(1 / a) / pi + z * integral(lambda t: 2 * npdf(z * t) * ncdf(a * z * t), [0, min(1, 9 / (a * z)), 1])
            both = lower, 1 - lower
        return both[:: 1 if shape >= 0 else -1]

    m = shape / sqrt(1 + shape**2) * sqrt(2 / pi)
    side = scale if shape >= 0 else -scale
    thin = [-t / sqrt(1 + shape**2) for t in (60, 21, 6, 2.2, 1.6, 1.4, 0.5, 0, -0.3, -1.4, -1.7, -5)]
    return Law(pdf, tails, location + scale * m, scale**2 * (1 - m * m),
               Support(-inf, inf, stats.skewnorm(*floats(shape, location, scale))),
               floats(*(location + side * z for z in thin + [0.9, 2, 6, 21, 60])))


def poisson_mixture(mean, reach, tails):
    weight, lower, upper = exp(-mean), 0, 0
    for j in range(int(reach + 16 * sqrt(reach) + 40)):
        low, high = tails(j)
        lower, upper, weight = lower + weight * low, upper + weight * high, weight * mean / (j + 1)
    return lower, upper


def noncentral_chi_squared(df, ncp):
    def pdf(x):
        return exp(-(x + ncp) / 2) * (x / ncp) ** (df / 4 - 0.5) * besseli(df / 2 - 1, sqrt(ncp * x)) / 2

    mean, sd = df + ncp, sqrt(2 * df + 4 * ncp)

    def tails(x):
        if ncp > 2000:
            return tails_of_density(pdf, x, mean, sd)
        return poisson_mixture(ncp / 2, max(ncp, sqrt(ncp * x)) / 2, lambda j: gamma_tails(df / 2 + j, x / 2))

    points = [(sqrt(mean) + z) ** 2 for z in (-20, -6, -2, -0.3, 0.4, 2, 6, 20, 45) if sqrt(mean) + z > 0]
    return Law(pdf, tails, mean, sd**2, Support(0, inf, stats.ncx2(*floats(df, ncp))),
               floats(*points, *([1e-305, 1e-20, 0.01] if ncp <= 2000 else [])))


def rice(nu, sigma):
    square = noncentral_chi_squared(mpf(2), (nu / sigma) ** 2)
    mean = sigma * sqrt(pi / 2) * hyp1f1(-0.5, 1, -((nu / sigma) ** 2) / 2)
    return Law(lambda x: square.pdf((x / sigma) ** 2) * 2 * x / sigma**2, lambda x: square.tails((x / sigma) ** 2), mean,
               2 * sigma**2 + nu**2 - mean**2, Support(0, inf, stats.rice(*floats(nu / sigma, 0, sigma))),
               floats(*(sigma * sqrt(t) for t in square.points), *([1e-305] if nu < 40 * sigma else [])))


def noncentral_f(df1, df2, ncp):
    def point(x):
        return df1 * x / (df1 * x + df2), df2 / (df1 * x + df2)

    def pdf(x):
        u, v = point(x)
        return (beta_pdf(df1 / 2, df2 / 2, u, v) * df1 * df2 / (df1 * x + df2) ** 2
                * exp(-ncp / 2) * hyp1f1((df1 + df2) / 2, df1 / 2, ncp * u / 2))

    def tails(x):
        """I(a + 1) = I(a) - term, from one value, with digits to spare for the cancellation."""
        with workdps(420):
            u, v = point(x)
            a, b = df1 / 2, df2 / 2
            if u < v:
                first = mp.betainc(a, b, 0, u, regularized=True)
                state = [first, 1 - first]
            else:
                first = mp.betainc(b, a, 0, v, regularized=True)
                state = [1 - first, first]
            state.append(u**a * v**b / (a * beta_function(a, b)))

            def step(j):
                low, high, term = state
                state[:] = low - term, high + term, term * u * (a + b + j) / (a + j + 1)
                return low, high

            return poisson_mixture(ncp / 2, ncp / 2 + sqrt(ncp * b), step)

    centre = (df1 + ncp) / df1
    return Law(pdf, tails, centre * df2 / (df2 - 2) if df2 > 2 else inf,
               2 * ((df1 + ncp) ** 2 + (df1 + 2 * ncp) * (df2 - 2)) / ((df2 - 2) ** 2 * (df2 - 4)) * (df2 / df1) ** 2 if df2 > 4 else inf,
               Support(0, inf, stats.ncf(*floats(df1, df2, ncp))),
               floats(*(centre * t for t in (1e-305, 1e-20, 0.05, 0.6, 1, 1.5, 8, 1e4, 1e30, 1e300))))


def noncentral_t(df, ncp):
    def pdf(x):
        with workdps(60 + int(ncp**2 / 4)):
            s = df + x * x
            y = (ncp * x) ** 2 / (2 * s)
            bracket = (gamma_function((df + 1) / 2) * hyp1f1((df + 1) / 2, 0.5, y)
                       + sqrt(2) * ncp * x / sqrt(s) * gamma_function(df / 2 + 1) * hyp1f1(df / 2 + 1, 1.5, y))
            return df ** (df / 2) * exp(-(ncp**2) / 2) * bracket / (sqrt(pi) * gamma_function(df / 2) * s ** ((df + 1) / 2))

    def tails(x):
        """Lenth's series (algorithm AS 243), with digits to spare for the cancellation."""
        if x < 0:
            return noncentral_t(df, -ncp).tails(-x)[::-1]
        with workdps(420):
            u, v, b, total = x * x / (x * x + df), df / (x * x + df), df / 2, 0
            for a, weight in ((mpf(0.5), 1), (mpf(1), ncp * sqrt(2 / pi))):
                tail = mp.betainc(b, a, 0, v, regularized=True) if v < u else 1 - mp.betainc(a, b, 0, u, regularized=True)
                term = u**a * v**b / (a * beta_function(a, b))
                weight *= exp(-(ncp**2) / 2)
                for j in range(int(2 * ncp**2) + 500):
                    total += weight * tail
                    tail, term, weight = tail + term, term * u * (a + b + j) / (a + j + 1), weight * ncp**2 / 2 / (a + j + 0.5)
            return 1 - total / 2, total / 2

    mean = ncp * sqrt(df / 2) * gamma_function((df - 1) / 2) / gamma_function(df / 2) if df > 1 else nan
    return Law(pdf, tails, mean, df * (1 + ncp**2) / (df - 2) - mean**2 if df > 2 else inf if df > 1 else nan,
               Support(-inf, inf, stats.nct(*floats(df, ncp))),
               floats(0, 1e-9, *(ncp + t for t in (-1e30, -300, -12, -3, -0.5, 0.7, 3, 12, 300, 1e30, 1e200))))


def normal_inverse_gaussian(alpha, beta, location, scale):
    root = sqrt(alpha**2 - beta**2)

    def pdf(x):
        z = (x - location) / scale
        r = sqrt(1 + z * z)
        # SciPy's scaled Bessel function is good to a rounding, and mpmath's is too slow to integrate.
        return alpha * special.k1e(float(alpha * r)) / (pi * r * scale) * exp(root + beta * z - alpha * r)

    mean, sd = location + scale * beta / root, scale * alpha / root**1.5
    reach = [-t * scale / (alpha + beta) for t in (2000, 200, 20)] + [t * scale / (alpha - beta) for t in (20, 200, 2000)]
    return Law(pdf, lambda x: tails_of_density(pdf, x, mean if alpha > 5 else location, min(sd, scale)), mean, sd**2,
               Support(-inf, inf, stats.norminvgauss(*floats(alpha, beta, location, scale))),
               floats(*(mean + t for t in reach + [k * sd for k in (-3, -0.4, 0.2, 2)]), location + scale / 2))


def stable(alpha, beta, location, scale):
    def ray(z, b, weight):
        """Fourier's inversion along a ray below the real axis, on which the integrand does not oscillate."""
        skew = atan(b * tan(pi * alpha / 2)) if alpha != 1 else 0
        turn = exp(mpc(0, -1) * min(pi / 2, (pi / 2 - skew) / alpha) / (2 if alpha != 1 else 8))

        def f(s):
            t = turn * exp(s)
            exponent = t**alpha * mpc(1, -b * tan(pi * alpha / 2)) if alpha != 1 else t * (1 + mpc(0, 2) / pi * b * log(t))
            return weight(t) * exp(mpc(0, -1) * t * z) * expm1(-exponent)

        # The trapezoidal rule in ln|t| converges geometrically, and its step is set by the ray's room.
        step = abs(mp.arg(turn)) / 10
        top = log(90 / (z * -turn.imag))
        return step * sum(f(top - k * step) for k in range(int((50 / alpha + 6 + max(0, top)) / step)))

    def series(z, b, tail):
        """The convergent series, with 400 digits, for the side on which the tail is light."""
        with workdps(400):
            t = b * tan(pi * alpha / 2)
            angle, c, total = pi / 2 + atan(t) / alpha, sqrt(1 + t * t), 0
            for k in range(1, 1500):
                if alpha < 1:
                    term = gamma_function(k * alpha + 1) * (c / z**alpha) ** k * sin(k * alpha * angle) / (k * alpha if tail else z)
                else:
                    term = gamma_function(k / alpha + 1) * (z / c ** (1 / alpha)) ** k * sin(k * angle) / (-k if tail else z)
                total += (-1) ** (k + 1) * term / factorial(k) / pi
            return total + angle / pi if tail and alpha > 1 else total

    def is_light(z, b):
        return (alpha > 1 and b == -1) or (alpha < 1 and b == 1 and z < 2)

    def standardize(x):
        z = (x - location) / scale - (2 / pi * beta * log(scale) if alpha == 1 else 0)
        return abs(z), beta if z > 0 else -beta, z > 0

    def pdf(x):
        z, b, _ = standardize(x)
        with workdps(30):
            return (series(z, b, False) if is_light(z, b) else ray(z, b, lambda t: t).real / pi) / scale

    def tails(x):
        z, b, right = standardize(x)
        with workdps(30):
            beyond = series(z, b, True) if is_light(z, b) else ray(z, b, lambda t: 1).imag / pi
        with workdps(400):
            return (1 - beyond, beyond) if right else (beyond, 1 - beyond)

    if abs(beta) < 1:
        points = [-1e60, -40, -1.5, 0.01, 0.8, 6, 1e7] if alpha != 1 else [-1e8, -40, -1.5, 0.8, 1e4]
    else:
        points = [-10, -4, -0.5, 0.5, 30] if alpha > 1 else [0.02, 0.2, 1, 30] if alpha < 1 else [-2.2, 0.5, 30]
    return Law(pdf, tails, location if alpha > 1 else inf * beta if abs(beta) == 1 else nan,
               inf if alpha > 1 or abs(beta) == 1 else nan,
               Support(-inf, inf, stats.levy_stable(*floats(alpha, beta, location, scale))), floats(*(location + scale * z for z in points)))


def hypoexponential(rates):
    def partial_fractions(x, weight):
        # Equal rates are moved apart by 1e-40, and the digits cover the cancellation.
        apart = [r * (1 + i * mpf(10) ** -40) for i, r in enumerate(rates)]
        return sum(weight(r) * exp(-r * x) * mp.fprod(s / (s - r) for s in apart if s != r) for r in apart)

    def pdf(x):
        with workdps(2500):
            return partial_fractions(x, lambda r: r)

    def tails(x):
        with workdps(2500):
            upper = partial_fractions(x, lambda r: 1)
            return 1 - upper, upper

    mean = sum(1 / r for r in rates)
    return Law(pdf, tails, mean, sum(r**-2 for r in rates), Support(0, inf),
               floats(*(mean * t for t in (1e-150, 1e-12, 1e-3, 0.2, 0.9, 2, 8, 60, 1e5))))


def metalog(pairs, lower=-inf, upper=inf):
    def basis(t):
        c = 1 / (1 + exp(-t)) - 0.5
        # The one case of seven points is symmetric, which leaves Keelin's seventh term, c^3, undetermined.
        return [1, t, c * t, c, c**2, c**2 * t, c**3 * t][: len(pairs)]

    def unbounded(x):
        return (log(x - lower) if lower > -inf else 0) - (log(upper - x) if upper < inf else 0) if lower > -inf or upper < inf else x

    a = lu_solve(matrix([basis(log(p / (1 - p))) for p in map(mpf, pairs)]), matrix([unbounded(mpf(v)) for v in pairs.values()]))

    def m(t):
        return mp.fdot(a, basis(t))

    def quantile(t):
        if lower > -inf:
            return lower + (exp(m(t)) if upper == inf else (upper - lower) / (1 + exp(-m(t))))
        return m(t) if upper == inf else upper - exp(-m(t))

    def logit(x):
        low, high = mpf(-1e4), mpf(1e4)
        for _ in range(100):
            low, high = ((low + high) / 2, high) if m((low + high) / 2) < unbounded(x) else (low, (low + high) / 2)
        return low

    def weight(t):
        return exp(t) / (1 + exp(t)) ** 2

    def pdf(x):
        t = logit(x)
        return weight(t) / mp.diff(m, t) * (1 / (x - lower) + 1 / (upper - x) or 1)

    breaks = [-400, -60, -15, -4, 0, 4, 15, 60, 400]
    return by_moments(pdf, lambda x: (1 / (1 + exp(-logit(x))), 1 / (1 + exp(logit(x)))),
                      lambda r: integral(lambda t: quantile(t) ** r * weight(t), breaks), Support(lower, upper),
                      floats(*(quantile(mpf(t)) for t in (-900, -220, -20, -3, -0.2, 1, 5, 20, 220, 900))))


def piecewise(pairs):
    knots = [(mpf(x), mpf(p)) for x, p in pairs.items()]
    pieces = list(zip(knots, knots[1:]))

    def tails(x):
        lower = sum((q - p) * (min(x, b) - a) / (b - a) for (a, p), (b, q) in pieces if x > a)
        return lower, 1 - lower

    return by_moments(lambda x: next((q - p) / (b - a) for (a, p), (b, q) in pieces if a <= x < b), tails,
                      lambda r: sum((q - p) * (b ** (r + 1) - a ** (r + 1)) / (r + 1) / (b - a) for (a, p), (b, q) in pieces),
                      Support(knots[0][0], knots[-1][0]),
                      floats(*(a + t * (b - a) for (a, p), (b, q) in pieces if q > p for t in (1e-9, 0.3, 1 - 1e-9))))


class Support:
    """Stands in for SciPy where it lacks the family, or its quantiles fail or crawl."""

    def __init__(self, low, high, scipy=None):
        self.low, self.high, self.scipy = low, high, scipy


CASES = {
    chi: [(1,), (3,), (0.01,), (500,)],
    half_normal: [(1,), (3e-20,)],
    generalized_gamma: [(2, 1.5, 3), (0.3, 4, 1), (3, -1.5, 2), (0.5, -0.5, 1), (200, 0.05, 1e-40), (1e-3, 1000, 2)],
    frechet: [(3, 2), (0.5, 1), (2.001, 1), (40, 7), (1e7, 3)],
    burr: [(2, 3, 1), (0.5, 0.7, 4), (30, 0.1, 2), (1.5, 1e8, 1e5), (1e6, 2, 3)],
    lomax: [(3, 2), (0.5, 1), (1e9, 3e9)],
    gompertz: [(1, 1), (0.001, 10), (1e-12, 1), (40, 2), (1e9, 1)],
    birnbaum_saunders: [(0.5, 2), (4, 1), (1e-6, 3), (1e5, 1)],
    beta_prime: [(2, 5, 3), (0.5, 0.3, 1), (300, 2000, 1), (3, 1.5, 1e-4)],
    kumaraswamy: [(2, 5), (0.5, 0.5), (1, 1), (30, 0.01), (0.2, 1e6), (1e5, 3)],
    logit_normal: [(0, 1), (-1, 3), (-30, 0.5), (0.5, 0.01)],
    johnson_sb: [(1, 2, 0, 1), (-0.5, 0.4, -3, 8), (0, 0.05, 0, 2)],
    generalized_normal: [(0, 1, 2), (0, 2, 0.5), (5, 0.3, 8), (0, 1, 0.05), (0, 1, 300)],
    skew_normal: [(0, 1, 4), (2, 3, -0.6), (0, 1, 1), (0, 1, 1e-7), (0, 1, 1e6)],
    noncentral_chi_squared: [(3, 2), (0.2, 0.5), (2, 1e-9), (40, 300), (1, 700), (6, 1e5)],
    rice: [(1, 1), (0.01, 3), (12, 1), (250, 2)],
    noncentral_f: [(3, 10, 2), (0.5, 1, 30), (20, 200, 1000), (2, 3, 1e-6)],
    noncentral_t: [(5, 1), (0.3, -2), (200, 3), (2.5, 25), (1, 1e-5)],
    normal_inverse_gaussian: [(1, 0.5, 0, 1), (0.01, 0, 0, 1), (3, -2.99, 1, 2), (400, 100, 0, 1)],
    stable: [(1.5, 0.5, 0, 1), (0.7, -0.3, 1, 2), (1, 0.5, 0, 3), (1.999, 0, 0, 1), (0.3, 0.9, 0, 1), (1.01, 0.01, 0, 1),
             (1.5, 1, 0, 1), (0.5, 1, 0, 1), (1, 1, 0, 1), (1, 1e-6, 0, 1)],
    hypoexponential: [([2],), ([1, 2, 3],), ([3, 3, 3, 3],), ([1, 1.000000001, 0.999999, 5],), ([1e-6, 1, 1e9, 1e9, 40],),
                      ([1 + k / 8 for k in range(12)],)],
    metalog: [({0.1: 80, 0.5: 100, 0.9: 150},), ({0.1: 80, 0.5: 100, 0.9: 150}, 0), ({0.25: -4, 0.6: -2}, -inf, 0),
              ({0.05: 0.1, 0.25: 0.3, 0.5: 0.45, 0.75: 0.6, 0.95: 0.85}, 0, 1),
              ({0.01: -2.33, 0.1: -1.28, 0.3: -0.52, 0.5: 0, 0.7: 0.55, 0.9: 1.35, 0.99: 2.5},)],
    piecewise: [({0: 0, 10: 0.6, 25: 1},), ({-3: 0, -2: 0.25, -1.5: 0.25, -1: 0.5, 0: 1},)],
}


def zeta(exponent):
    total = mp.zeta(exponent)
    return [(k, k**-exponent / total, mp.zeta(exponent, k + 1) / total) for k in map(mpf, (1, 2, 7, 100, 1e6, 1e15, 2.0**80))]


def listed(masses, first, wanted):
    total = mp.fsum(masses)
    return [(k, masses[k - first] / total, mp.fsum(masses[k - first + 1:]) / total) for k in wanted if 0 <= k - first < len(masses)]


def around(mean, sd):
    return sorted({round(mean + z * sd) for z in (-18, -5, -1, 0, 1, 5, 18)} | {-1, 0, 1})


def skellam(mean1, mean2):
    mean, sd = float(mean1 - mean2), float(sqrt(mean1 + mean2))
    first, last = int(mean - 30 * sd - 80), int(mean + 30 * sd + 80)
    masses = [exp(-mean1 - mean2) * (mean1 / mean2) ** (mpf(k) / 2) * besseli(abs(k), 2 * sqrt(mean1 * mean2)) for k in range(first, last)]
    assert abs(masses[round(mean) - first] / stats.skellam.pmf(round(mean), *floats(mean1, mean2)) - 1) < 1e-9
    return listed(masses, first, around(mean, sd))


def poisson_binomial(p):
    masses = [mpf(1)]
    for chance in p:
        masses = [stay * (1 - chance) + move * chance for stay, move in zip(masses + [0], [0] + masses)]
    return listed(masses, 0, around(float(sum(p)), float(sqrt(sum(c * (1 - c) for c in p)))) + [len(p)])


def com_poisson(lambda_, nu):
    mode = float(lambda_ ** (1 / nu))
    sd = math.sqrt((1 + mode) / nu)
    masses = [exp(k * log(lambda_) - nu * loggamma(k + 1)) for k in range(int(mode + 60 * sd + 400))]
    return listed(masses, 0, around(mode, sd))


# Each gives rows (k, mass, survival function).
COUNTS = {
    zeta: [(1.00001,), (1.5,), (2,), (4.5,), (60,)],
    skellam: [(3, 2), (0.001, 0.5), (40, 1e-6), (300, 450)],
    poisson_binomial: [([0.1, 0.5, 0.9],), ([0, 1, 1e-30, 0.3, 1 - 2.0**-40],), ([(k % 19 + 1) / 32 for k in range(150)],)],
    com_poisson: [(3, 1), (20, 2.5), (0.8, 0.05), (1e-9, 3), (30, 0.5), (1e40, 25)],
}


def write_counts():
    lines = ["# Written by verification/reference/derived.py, in the form of discrete.txt."]
    for family, cases in COUNTS.items():
        for case in cases:
            with workdps(150):
                for k, mass, upper in family(*map(exact, case)):
                    if mass > 1e-100:
                        lines.append("; ".join([spec_of(family, case), *map(text, (k, mass, 1 - upper, upper))]))
    (continuous.OUT / "derived-counts.txt").write_text("\n".join(lines) + "\n")


def spec_of(family, case):
    arguments = ", ".join(filter(None, map(argument, family.__code__.co_varnames, case)))
    return f"{family.__name__.replace('_', '-')}({arguments.replace('_=', '=')})"


def argument(name, value):
    if isinstance(value, dict):
        return ", ".join(f"{key!r}: {number!r}" for key, number in value.items())
    return f"{name}={value!r}" if isinstance(value, list) or math.isfinite(value) else ""


def exact(value):
    return value if isinstance(value, dict) else list(map(mpf, value)) if isinstance(value, list) else mpf(value)


def main():
    warnings.simplefilter("ignore")
    lines = ["# Written by verification/reference/derived.py, in the form of continuous.txt."]
    for family, cases in CASES.items():
        for case in cases:
            law = family(*map(exact, case))
            spec = spec_of(family, case)
            lines.append(f"{spec}; {text(law.mean)}; {text(law.variance)}")
            if isinstance(law.scipy, Support):
                scipy, points = law.scipy.scipy, sorted({x for x in law.points if law.scipy.low < x < law.scipy.high})
            else:
                scipy, points = law.scipy, continuous.points(law, family)
            for x in points:
                lower, upper = law.tails(mpf(x))
                tail = min(lower, upper)
                assert tail > 0, f"too few digits for {spec} at {x}"
                if scipy and tail > 0.02 and abs(x) > 0.1 and all(v == 0 or 0.1 <= abs(v) < 50 for v in case):
                    assert abs(scipy.cdf(x) - lower) < 1e-7, f"SciPy disagrees on {spec} at {x}"
                side = "lower" if lower < upper else "upper"
                lines.append(" ".join([" ", text(x), text(log(law.pdf(mpf(x)))), side, text(tail), text(log(tail))]))
    (continuous.OUT / "derived.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
    write_counts()
