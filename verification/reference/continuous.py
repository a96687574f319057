#!/usr/bin/env python3
"""Writes the reference tables of the continuous families.

    python3 verification/reference/continuous.py

Every value is a textbook formula evaluated by mpmath, with enough digits to survive its
cancellation. SciPy only chooses the points, and confirms that each formula is the law that
docs/distributions.md names in SciPy.
"""
import math
import warnings
from collections import namedtuple
from fractions import Fraction
from pathlib import Path

from mpmath import (asinh, atan, besseli, beta as beta_function, betainc, cos, cosh, erf, erfc, euler,
                    exp, expm1, gamma as gamma_function, gammainc, inf, log, log1p, loggamma, mp, mpf,
                    nan, npdf, pi, quad, sin, sinh, sqrt, workdps)
from scipy import stats

OUT = Path(__file__).parents[2] / "distributions/src/test/resources/org/sortes/distributions"
TAILS = [1e-100, 1e-30, 1e-8, 1e-3, 0.03, 0.2, 0.45]
mp.dps = 60

# tails(x) gives the cdf and the survival function; points are wanted besides those at TAILS.
Law = namedtuple("Law", "pdf tails mean variance scipy points", defaults=[()])


def integrate(f, breaks):
    with workdps(22):
        return quad(lambda t: precisely(f, t), breaks, method="gauss-legendre")


def precisely(f, t):
    with workdps(60):
        return f(t)


def tails_by_quadrature(pdf, x, centre, low, high):
    """For a narrow peak, where mpmath's series do not converge."""
    sign, end = (1, high) if x > centre else (-1, low)
    height, step = pdf(x), abs(end - x) if end != inf else x
    while pdf(x + sign * step / 2) < height * exp(-60):
        step /= 2
    beyond = height * step * integrate(lambda t: pdf(x + sign * step * t) / height, [0, 0.1, 0.3, 1])
    return (1 - beyond, beyond) if sign > 0 else (beyond, 1 - beyond)


def gamma_pdf(a, z):
    return exp((a - 1) * log(z) - z - loggamma(a))


def gamma_tails(a, z):
    if a > 2000 and a / 2 < z < 2 * a:
        return tails_by_quadrature(lambda t: gamma_pdf(a, t), z, a, 0, inf)
    if z < max(a, 1):
        with workdps(60 + max(0, int(-log(a, 10)))):
            lower = gammainc(a, 0, z, regularized=True)
            return lower, 1 - lower
    upper = gammainc(a, z, inf, regularized=True)
    return 1 - upper, upper


def beta_pdf(a, b, x, y):
    return x ** (a - 1) * y ** (b - 1) / beta_function(a, b)


def beta_tails(a, b, x, y):
    if x > y:
        return beta_tails(b, a, y, x)[::-1]
    if (min(a, b) > 500 and 0.5 < x * (a + b) / a) or (b > 500 and b * x > 2 * a + 100):
        return tails_by_quadrature(lambda t: beta_pdf(a, b, t, 1 - t), x, a / (a + b), 0, 1)
    with workdps(400):
        # DLMF 8.17.8, a series of positive terms.
        series = mp.hyp2f1(a + b, 1, a + 1, x, maxterms=10**6)
        lower = x**a * (1 - x) ** b / (a * beta_function(a, b)) * series
        if lower < 1 - mpf(10) ** -350:
            return lower, 1 - lower
    return mpf(1), betainc(b, a, 0, y, regularized=True)


def by_hazard(h):
    return -expm1(-h), exp(-h)


def ncdf(z):
    """mpmath's own overflows a float for huge arguments."""
    if abs(z) < 1e20:
        return mp.ncdf(z)
    return mpf(1) if z > 0 else gammainc(0.5, z * z / 2, regularized=True) / 2


def normal_tails(z):
    return ncdf(z), ncdf(-z)


def floats(*values):
    return [float(v) for v in values]


def uniform(min, max):
    w = max - min
    return Law(lambda x: 1 / w, lambda x: ((x - min) / w, (max - x) / w), (min + max) / 2, w**2 / 12,
               stats.uniform(*floats(min, w)))


def exponential(rate):
    return Law(lambda x: rate * exp(-rate * x), lambda x: by_hazard(rate * x), 1 / rate, rate**-2,
               stats.expon(scale=float(1 / rate)))


def power(exponent, scale):
    n = exponent
    return Law(lambda x: n / x * (x / scale) ** n, lambda x: by_hazard(n * log(scale / x))[::-1],
               scale * n / (n + 1), scale**2 * n / (n + 2) / (n + 1) ** 2,
               stats.powerlaw(*floats(n, 0, scale)))


def normal(mean, sd):
    return Law(lambda x: npdf(x, mean, sd), lambda x: normal_tails((x - mean) / sd), mean, sd**2,
               stats.norm(*floats(mean, sd)))


def lognormal(meanlog, sdlog):
    mean = exp(meanlog + sdlog**2 / 2)
    return Law(lambda x: npdf(log(x), meanlog, sdlog) / x, lambda x: normal_tails((log(x) - meanlog) / sdlog),
               mean, mean**2 * expm1(sdlog**2), stats.lognorm(*floats(sdlog, 0, exp(meanlog))))


def gamma(shape, rate):
    return Law(lambda x: rate * gamma_pdf(shape, rate * x), lambda x: gamma_tails(shape, rate * x),
               shape / rate, shape / rate**2, stats.gamma(*floats(shape, 0, 1 / rate)),
               floats(*(k / rate for k in ([0.1, 1.4, 1.6, 5] if shape < 1 else [0.29 * shape, 2.4 * shape]))))


def chi_squared(df):
    return gamma(df / 2, mpf(0.5))._replace(scipy=stats.chi2(float(df)))


def inverse_gamma(shape, scale):
    return Law(lambda x: gamma_pdf(shape, scale / x) * scale / x**2, lambda x: gamma_tails(shape, scale / x)[::-1],
               scale / (shape - 1) if shape > 1 else inf,
               (scale / (shape - 1)) ** 2 / (shape - 2) if shape > 2 else inf,
               stats.invgamma(*floats(shape, 0, scale)))


def nakagami(shape, spread):
    c = shape / spread
    mean = gamma_function(shape + 0.5) / gamma_function(shape) / sqrt(c)
    return Law(lambda x: 2 * c * x * gamma_pdf(shape, c * x * x), lambda x: gamma_tails(shape, c * x * x),
               mean, spread - mean**2, stats.nakagami(*floats(shape, 0, sqrt(spread))))


def scaled_beta(a, b, low, high):
    w = high - low
    return Law(lambda x: beta_pdf(a, b, (x - low) / w, (high - x) / w) / w,
               lambda x: beta_tails(a, b, (x - low) / w, (high - x) / w),
               low + w * a / (a + b), w**2 * a * b / (a + b) ** 2 / (a + b + 1),
               stats.beta(*floats(a, b, low, w)), floats(low + w * (a + 0.9) / (a + b + 2), low + w * (a + 1.1) / (a + b + 2)))


def beta(alpha, beta):
    return scaled_beta(alpha, beta, mpf(0), mpf(1))


def pert(min, mode, max):
    return scaled_beta(1 + 4 * (mode - min) / (max - min), 1 + 4 * (max - mode) / (max - min), min, max)


def student_t(df, location, scale):
    def tails(x):
        square = ((x - location) / scale) ** 2
        beyond = beta_tails(df / 2, mpf(0.5), df / (df + square), square / (df + square))[0] / 2
        return (1 - beyond, beyond) if x > location else (beyond, 1 - beyond)

    return Law(lambda x: (1 + ((x - location) / scale) ** 2 / df) ** (-(df + 1) / 2)
               / (scale * sqrt(df) * beta_function(df / 2, 0.5)), tails, location if df > 1 else nan,
               scale**2 * df / (df - 2) if df > 2 else inf if df > 1 else nan, stats.t(*floats(df, location, scale)),
               [-1e200] if df < 100 else [])


def f(df1, df2):
    def point(x):
        return df1 / 2, df2 / 2, df1 * x / (df1 * x + df2), df2 / (df1 * x + df2)

    return Law(lambda x: beta_pdf(*point(x)) * df1 * df2 / (df1 * x + df2) ** 2, lambda x: beta_tails(*point(x)),
               df2 / (df2 - 2) if df2 > 2 else inf,
               2 * df2**2 * (df1 + df2 - 2) / (df1 * (df2 - 2) ** 2 * (df2 - 4)) if df2 > 4 else inf,
               stats.f(*floats(df1, df2)))


def symmetric(pdf, beyond, mean, variance, scipy, location, scale):
    def tails(x):
        small = beyond(abs(x - location) / scale)
        return (1 - small, small) if x > location else (small, 1 - small)

    return Law(lambda x: pdf(abs(x - location) / scale) / scale, tails, mean, variance * scale**2,
               scipy(*floats(location, scale)))


def cauchy(location, scale):
    return symmetric(lambda z: 1 / (pi * (1 + z * z)), lambda z: atan(1 / z) / pi, nan, nan, stats.cauchy,
                     location, scale)._replace(points=[1e305])


def laplace(location, scale):
    return symmetric(lambda z: exp(-z) / 2, lambda z: exp(-z) / 2, location, 2, stats.laplace, location, scale)


def logistic(location, scale):
    return symmetric(lambda z: exp(z) / (1 + exp(z)) ** 2, lambda z: 1 / (1 + exp(z)), location, pi**2 / 3,
                     stats.logistic, location, scale)


def levy(location, scale):
    return Law(lambda x: sqrt(scale / (2 * pi)) * exp(-scale / (2 * (x - location))) / (x - location) ** 1.5,
               lambda x: tuple(g(sqrt(scale / (2 * (x - location)))) for g in (erfc, erf)), inf, inf,
               stats.levy(*floats(location, scale)))


def gev(location, scale, shape):
    def h(x):
        z = (x - location) / scale
        return exp(-z if shape == 0 else -log1p(shape * z) / shape)

    g = gamma_function
    mean = euler if shape == 0 else (g(1 - shape) - 1) / shape if shape < 1 else inf
    variance = pi**2 / 6 if shape == 0 else (g(1 - 2 * shape) - g(1 - shape) ** 2) / shape**2 if shape < 0.5 else inf
    return Law(lambda x: h(x) ** (shape + 1) * exp(-h(x)) / scale, lambda x: by_hazard(h(x))[::-1],
               location + scale * mean, scale**2 * variance, stats.genextreme(*floats(-shape, location, scale)))


def gumbel(location, scale):
    return gev(location, scale, 0)._replace(scipy=stats.gumbel_r(*floats(location, scale)))


def gpd(location, scale, shape):
    def h(x):
        z = (x - location) / scale
        return z if shape == 0 else log1p(shape * z) / shape

    return Law(lambda x: exp(-(1 + shape) * h(x)) / scale, lambda x: by_hazard(h(x)),
               location + scale / (1 - shape) if shape < 1 else inf,
               (scale / (1 - shape)) ** 2 / (1 - 2 * shape) if shape < 0.5 else inf,
               stats.genpareto(*floats(shape, location, scale)))


def weibull(shape, scale):
    mean = scale * gamma_function(1 + 1 / shape)
    return Law(lambda x: shape / x * (x / scale) ** shape * exp(-((x / scale) ** shape)),
               lambda x: by_hazard((x / scale) ** shape), mean,
               scale**2 * gamma_function(1 + 2 / shape) - mean**2, stats.weibull_min(*floats(shape, 0, scale)))


def rayleigh(scale):
    return weibull(mpf(2), scale * sqrt(2))._replace(scipy=stats.rayleigh(0, float(scale)))


def log_logistic(shape, scale):
    t = pi / shape
    return Law(lambda x: shape / x * (x / scale) ** shape / (1 + (x / scale) ** shape) ** 2,
               lambda x: (1 / (1 + (scale / x) ** shape), 1 / (1 + (x / scale) ** shape)),
               scale * t / sin(t) if shape > 1 else inf,
               scale**2 * (2 * t / sin(2 * t) - (t / sin(t)) ** 2) if shape > 2 else inf,
               stats.fisk(*floats(shape, 0, scale)))


def pareto(shape, scale):
    return Law(lambda x: shape / x * (scale / x) ** shape, lambda x: by_hazard(shape * log(x / scale)),
               scale * shape / (shape - 1) if shape > 1 else inf,
               (scale / (shape - 1)) ** 2 * shape / (shape - 2) if shape > 2 else inf,
               stats.pareto(*floats(shape, 0, scale)))


def trapezoidal(a, b, c, d):
    height = 2 / (d + c - b - a)

    def pdf(x):
        return height * ((x - a) / (b - a) if x < b else 1 if x <= c else (d - x) / (d - c))

    def area(low, high):
        cuts = [low] + [t for t in (b, c) if low < t < high] + [high]
        return sum((v - u) * pdf((u + v) / 2) for u, v in zip(cuts, cuts[1:]))

    mean, square = (quad(lambda x: x**k * pdf(x), sorted({a, b, c, d})) for k in (1, 2))
    return Law(pdf, lambda x: (area(a, x), area(x, d)), mean, square - mean**2,
               stats.trapezoid(*floats((b - a) / (d - a), (c - a) / (d - a), a, d - a)))


def triangular(min, mode, max):
    return trapezoidal(min, mode, mode, max)._replace(
        scipy=stats.triang(*floats((mode - min) / (max - min), min, max - min)))


def log_uniform(min, max):
    w = log(max / min)
    mean = (max - min) / w
    return Law(lambda x: 1 / (w * x), lambda x: (log(x / min) / w, log(max / x) / w), mean,
               (max**2 - min**2) / (2 * w) - mean**2, stats.loguniform(*floats(min, max)))


def folded_normal(mean, sd):
    m = abs(mean)

    def tails(x):
        with workdps(400):
            return ncdf((x - m) / sd) - ncdf((-x - m) / sd), ncdf((m - x) / sd) + ncdf((-x - m) / sd)

    first = 2 * sd * npdf(m / sd) + m * erf(m / sd / sqrt(2))
    return Law(lambda x: npdf(x, m, sd) + npdf(x, -m, sd), tails, first, m**2 + sd**2 - first**2,
               stats.foldnorm(*floats(m / sd, 0, sd)), floats(m + 21 * sd, m - 21 * sd, 0.49 * sd / max(1, m / sd), sd / 1e90))


def inverse_gaussian(mean, shape):
    def tails(x):
        with workdps(60 + 3 * abs(int(log(x, 10)))):
            r = sqrt(shape / x)
            reflected = exp(2 * shape / mean) * ncdf(-r * (x / mean + 1))
            return ncdf(r * (x / mean - 1)) + reflected, ncdf(-r * (x / mean - 1)) - reflected

    return Law(lambda x: sqrt(shape / (2 * pi * x**3)) * exp(-shape * (x - mean) ** 2 / (2 * mean**2 * x)), tails,
               mean, mean**3 / shape, stats.invgauss(*floats(mean / shape, 0, shape)),
               floats(*(mean * exp(2 * asinh(z * sqrt(mean / shape) / 2)) for z in (-50, -21, -5, -0.6, -0.4, -1e-3, 0, 0.05, 1, 2.9, 3.1, 9, 20, 50))))


def von_mises(mean, kappa):
    norm = 2 * pi * besseli(0, kappa)

    def pdf(x):
        return exp(kappa * cos(x - mean)) / norm

    sd = 1 / sqrt(kappa + 1)
    variance = 2 * sd**2 * integrate(lambda t: t * t * pdf(mean + sd * t) * sd, mp.linspace(0, min(pi / sd, 16), 5))
    return Law(pdf, lambda x: tails_by_quadrature(pdf, x, mean, mean - pi, mean + pi), mean, variance,
               stats.vonmises(*floats(kappa, mean)),
               [float(mean + t) for t in [k * sd for k in (-21, -9, -4, -1, 0.1, 2, 12)] + [-3, 2.5] if abs(t) < 3.1])


def johnson_su(gamma, delta, location, scale):
    def z(x):
        return gamma + delta * asinh((x - location) / scale)

    w = exp(delta**-2)
    return Law(lambda x: npdf(z(x)) * delta / sqrt(scale**2 + (x - location) ** 2), lambda x: normal_tails(z(x)),
               location - scale * sqrt(w) * sinh(gamma / delta),
               scale**2 / 2 * (w - 1) * (w * cosh(2 * gamma / delta) + 1),
               stats.johnsonsu(*floats(gamma, delta, location, scale)))


def irwin_hall(n):
    n = int(n)

    def alternating(x, degree):
        """The textbook's sum in exact integers."""
        top, bottom = x.as_integer_ratio()
        total = sum((-1) ** k * math.comb(n, k) * (top - k * bottom) ** degree for k in range(int(x) + 1))
        return mpf(total) / bottom**degree / math.factorial(degree)

    def nearer(x):
        return min(Fraction(float(x)), n - Fraction(float(x)))

    def tails(x):
        small = alternating(nearer(x), n)
        return (small, 1 - small) if 2 * x < n else (1 - small, small)

    sd = math.sqrt(n / 12)
    points = [round(8 * (n / 2 + k * sd)) / 8 for k in (-30, -20, -9, -5, -2, -0.3, 0, 1, 3, 7)]
    return Law(lambda x: alternating(nearer(x), n - 1), tails, mpf(n) / 2, mpf(n) / 12, stats.irwinhall(n),
               points + [2.0**-10, 0.75, 1.125, 2.5, n - 1.5])


CASES = {
    uniform: [(0, 1), (-3, 7.5), (-1e100, 0)],
    exponential: [(1,), (0.2,), (1e-120,)],
    power: [(2, 2), (1, 3), (0.01, 1), (1e6, 0.3), (1e-9, 5)],
    normal: [(0, 1), (299850, 80), (0, 1e-100)],
    lognormal: [(0, 1), (3, 0.25), (-20, 12), (0, 1e-8), (2, 1e-6)],
    gamma: [(a, 1) for a in (1e-200, 1e-8, 0.1, 0.49, 0.5, 1, 2.5, 3.9, 9.5, 19.9, 20, 75, 1000, 1e6, 1e12)]
    + [(3, 0.2), (0.01, 1e-100), (7, 1e100), (1e10, 0.2)],
    beta: [(1, 1), (2, 4), (0.5, 0.5), (0.002, 0.002), (1e-40, 3e-40), (1e-8, 5), (0.49, 0.3), (30, 0.01), (14, 15.5),
           (20, 25), (190, 200), (200, 210), (101, 1e5), (0.3, 1e10), (5, 1e15), (1e6, 2), (1e6, 3e6), (1e12, 3e11)],
    irwin_hall: [(1,), (2,), (3,), (12,), (40,), (41,), (100,), (1000,)],
    chi_squared: [(1,), (5,), (0.001,), (300,)],
    student_t: [(1, 0, 1), (4, 0, 1), (0.3, 0, 1), (2.5, 10, 3), (29, 0, 1), (70, 0, 1), (1e4, 0, 1), (1e15, 0, 1)],
    f: [(1, 1), (5, 10), (2, 0.05), (0.02, 7), (300, 2000), (3, 1e9), (1e8, 3e8)],
    cauchy: [(0, 1), (-2, 1e-9)],
    laplace: [(0, 1), (5, 0.3)],
    logistic: [(0, 1), (5, 0.3)],
    levy: [(0, 1), (-1, 40)],
    gumbel: [(0, 1), (5, 0.3)],
    weibull: [(1, 2), (5.12, 12025), (0.3, 1), (0.02, 1), (19, 1), (21, 1), (1e7, 3)],
    log_logistic: [(1, 2), (3, 5), (0.05, 1), (2.001, 1), (1e7, 3)],
    inverse_gamma: [(3, 2), (0.5, 1), (0.01, 1e-30), (1.5, 7), (5000, 1), (1e9, 3)],
    pareto: [(3, 2), (0.5, 1), (1e-6, 1e-100), (1e9, 3)],
    rayleigh: [(1,), (3e40,)],
    triangular: [(0, 1, 3), (0, 0, 1), (-5, 0, 0), (10, 10.001, 20)],
    pert: [(0, 1, 3), (0, 0, 1), (-5, -0.1, 0)],
    trapezoidal: [(0, 1, 2, 5), (0, 0, 1, 1), (-9, -1, 0, 0), (1, 1.1, 1.2, 50)],
    log_uniform: [(1, 10), (1e-200, 1e150), (3, 3.000001)],
    nakagami: [(1, 1), (0.5, 3), (0.01, 2), (4.5, 1e50), (1e4, 1), (1e9, 3)],
    folded_normal: [(0, 1), (1, 2), (-3, 1), (15, 1), (1000, 3)],
    inverse_gaussian: [(1, 0.25), (1, 1), (3, 40), (1, 1e-3), (2, 1e-10), (1, 1e8)],
    von_mises: [(0, k) for k in (0, 1e-8, 1, 8, 19, 21, 30, 100, 1e4, 1e15)] + [(2, 3)],
    gev: [(0, 1, s) for s in (0, 1e-12, 0.04, -0.06, 0.3, 2, -0.4, -1, -3)] + [(10, 2, 0.1)],
    gpd: [(0, 1, s) for s in (0, 1e-12, 0.3, 5, -0.25, -1, -2)] + [(10, 2, 0.1)],
    johnson_su: [(0, 1, 0, 1), (-2, 0.5, 1, 3), (1, 200, 0, 1), (0.3, 0.06, 0, 1), (1e5, 1e5, 0, 1)],
}


def points(law, family):
    """Points at TAILS, points where a tail underflows, and the law's own."""
    low, high = law.scipy.support()
    chosen = set(law.points)
    if family not in (inverse_gaussian, irwin_hall, von_mises):  # SciPy's quantiles fail or crawl
        middle = law.scipy.median()
        for end, inverse in ((low, law.scipy.ppf), (high, law.scipy.isf)):
            found = [x for x in map(inverse, TAILS) if low < x < high]
            chosen.update(found)
            if end == 0:
                chosen.add(math.copysign(1e-305, low + high))
            elif abs(end - middle) < 1e6:
                chosen.add(end + (middle - end) * 1e-9)
            elif found:
                chosen.add(found[0] + 9 * (found[0] - middle))
    return sorted(float(x) for x in chosen if low < x < high and (x == 0 or 1e-306 < abs(x) < 1e306))


def text(value):
    value = float(value)
    return repr(value).replace("inf", "Infinity").replace("nan", "NaN")


def main():
    warnings.simplefilter("ignore")
    lines = ["# Written by verification/reference/continuous.py.",
             "# A line 'spec; mean; variance', then lines 'x  ln(density)  side  tail  ln(tail)' for the smaller tail."]
    for family, cases in CASES.items():
        names = family.__code__.co_varnames[: family.__code__.co_argcount]
        for case in cases:
            law = family(*map(mpf, case))
            arguments = ", ".join(f"{name}={value!r}" for name, value in zip(names, case))
            spec = f"{family.__name__.replace('_', '-')}({arguments})"
            lines.append(f"{spec}; {text(law.mean)}; {text(law.variance)}")
            for x in points(law, family):
                lower, upper = law.tails(mpf(x))
                tail = min(lower, upper)
                assert tail > 0, f"too few digits for {spec} at {x}"
                if tail > 0.01 and all(v == 0 or 0.1 <= abs(v) < 50 for v in case):  # where SciPy is exact
                    assert abs(law.scipy.cdf(x) - lower) < 1e-9, f"SciPy disagrees on {spec} at {x}"
                side = "lower" if lower < upper else "upper"
                lines.append(" ".join([" ", text(x), text(log(law.pdf(mpf(x)))), side, text(tail), text(log(tail))]))
    (OUT / "continuous.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
