"""Writes the values of the functions of formulas at their poles and far out, by mpmath.

    python3 formulas.py > ../../distributions/src/test/resources/org/sortes/distributions/formulas.txt

A line is a formula in x and y, their values, and the sign and logarithm of the true result, so
that a result beyond the range of doubles can be checked too.
"""
import mpmath as m

m.mp.dps = 700
INF, NAN = m.inf, m.nan
POINTS = [0, 5e-324, 1e-300, 1e-17, 0.5, 1, 2, 27.5, 170.5, 172, 710, 746, 1e5 + 0.25, 1e13, 1e300]
POINTS += [-x for x in POINTS[1:]]
PAIRS = [0, 1e-200, 0.5, 1, 2.5, 3, 516, 600.25, 2000, 1e6, 1e15, 1e200, -1, -2.5, -4, -700.5]


def pole(x):
    return x <= 0 and x == m.floor(x)


def gamma(x):
    return INF if pole(x) else m.gamma(x)


def log(x):
    return NAN if x < 0 else m.log(x)


def beta(a, b):
    if pole(a) or pole(b):
        small, large = min(a, b), max(a, b)
        cancel = large > 0 and pole(a + b) and large == m.floor(large)
        return (-1) ** int(large) * m.beta(large, 1 - a - b) if cancel else INF
    return m.gamma(a) * m.gamma(b) * m.rgamma(a + b)


def choose(n, k):
    if pole(k + 1):
        return m.mpf(0)
    if n < 0 and k == m.floor(k):
        return (-1) ** int(k) * m.gamma(k - n) / m.gamma(-n) / m.gamma(k + 1)
    return INF if pole(n + 1) else m.gamma(n + 1) * m.rgamma(k + 1) * m.rgamma(n - k + 1)


def erfc(x):
    return m.erfc(x) if abs(x) < 1e100 else 1 - m.sign(x)


UNARY = {
    "acos": m.acos, "asin": m.asin, "atan": m.atan, "cbrt": lambda x: m.sign(x) * m.cbrt(abs(x)),
    "cos": m.cos, "cosh": m.cosh, "erf": lambda x: m.erf(max(min(x, 40), -40)), "erfc": erfc,
    "erfinv": lambda x: m.erfinv(x) if abs(x) <= 1 else NAN, "exp": m.exp, "expm1": m.expm1,
    "factorial": lambda x: gamma(x + 1), "gamma": gamma, "lgamma": lambda x: m.log(abs(gamma(x))),
    "log": log, "log10": lambda x: log(x) / m.log(10), "log1p": lambda x: log(1 + x),
    "log2": lambda x: log(x) / m.log(2), "sin": m.sin, "sinh": m.sinh, "sqrt": m.sqrt,
    "tan": m.tan, "tanh": m.tanh,
}
BINARY = {
    "atan2": m.atan2, "beta": beta, "choose": choose, "hypot": m.hypot,
    "lbeta": lambda a, b: m.log(abs(beta(a, b))),
    "pow": lambda a, b: INF if a == 0 and b < 0 else a ** b,
}


def line(formula, x, y, value):
    value = m.mpmathify(value)
    if m.isnan(value) or m.im(value) != 0:
        sign = size = "NaN"
    else:
        sign, size = int(m.sign(m.re(value))), repr(float(m.log(abs(value))))
    print(formula, x, y, sign, size.replace("inf", "Infinity"), sep="|")


for name, f in UNARY.items():
    for x in POINTS:
        line(f"{name}(x)", x, 0, f(m.mpf(x)))
    # Arguments that are themselves beyond doubles. A huge angle has no digits left.
    for x in [-800] + ([] if name in "cos sin tan cosh sinh exp expm1 gamma factorial".split() else [800]):
        line(f"{name}(exp(x))", x, 0, f(m.exp(x)))
for name, f in BINARY.items():
    points = PAIRS if name in ("beta", "choose") else PAIRS[::3] + [-1]
    for x in points:
        for y in points:
            line(f"{name}(x, y)", x, y, f(m.mpf(x), m.mpf(y)))
