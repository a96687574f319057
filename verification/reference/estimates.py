"""Writes estimates.tsv, the maximum-likelihood fits that the estimators are tested against.

Each likelihood is SciPy's own log density. It is maximised from the true parameters with SciPy's
Nelder-Mead, and the standard errors come from a difference Hessian. Run from the repository root.
"""
import itertools
import warnings

import numpy as np
from scipy import optimize, stats

OUT = "distributions/src/test/resources/org/sortes/distributions/estimation/estimates.tsv"
warnings.simplefilter("ignore")

# id, the true parameters, SciPy's family with its arguments, and the parameters always held fixed.
S = stats
FAMILIES = [
    ("exponential", dict(rate=0.2), S.expon, lambda r: (0, 1 / r), ""),
    ("normal", dict(mean=30, sd=4), S.norm, lambda m, s: (m, s), ""),
    ("lognormal", dict(meanlog=1, sdlog=0.7), S.lognorm, lambda m, s: (s, 0, np.exp(m)), ""),
    ("gamma", dict(shape=0.6, rate=3), S.gamma, lambda a, r: (a, 0, 1 / r), ""),
    ("beta", dict(alpha=0.7, beta=4), S.beta, lambda a, b: (a, b), ""),
    ("chi-squared", dict(df=5), S.chi2, lambda d: (d,), ""),
    ("student-t", dict(df=2.5, location=10, scale=2), S.t, lambda d, l, s: (d, l, s), ""),
    ("f", dict(df1=4, df2=6), S.f, lambda a, b: (a, b), ""),
    ("cauchy", dict(location=-3, scale=2), S.cauchy, lambda l, s: (l, s), ""),
    ("logistic", dict(location=5, scale=3), S.logistic, lambda l, s: (l, s), ""),
    ("levy", dict(location=2, scale=3), S.levy, lambda l, s: (l, s), ""),
    ("gumbel", dict(location=100, scale=15), S.gumbel_r, lambda l, s: (l, s), ""),
    ("weibull", dict(shape=1.7, scale=40), S.weibull_min, lambda k, s: (k, 0, s), ""),
    ("log-logistic", dict(shape=3, scale=2), S.fisk, lambda k, s: (k, 0, s), ""),
    ("inverse-gamma", dict(shape=3, scale=2), S.invgamma, lambda k, s: (k, 0, s), ""),
    ("pareto", dict(shape=1.5, scale=2), S.pareto, lambda k, s: (k, 0, s), "scale"),
    ("power", dict(exponent=2.5, scale=3), S.powerlaw, lambda k, s: (k, 0, s), "scale"),
    ("rayleigh", dict(scale=3), S.rayleigh, lambda s: (0, s), ""),
    ("nakagami", dict(shape=2, spread=5), S.nakagami, lambda k, w: (k, 0, np.sqrt(w)), ""),
    ("folded-normal", dict(mean=2, sd=1.2), S.foldnorm, lambda m, s: (m / s, 0, s), ""),
    ("inverse-gaussian", dict(mean=2, shape=5), S.invgauss, lambda m, k: (m / k, 0, k), ""),
    ("von-mises", dict(mean=1, kappa=4), S.vonmises_line, lambda m, k: (k, m), ""),
    ("gev", dict(location=9, scale=2, shape=0.3), S.genextreme, lambda l, s, k: (-k, l, s), ""),
    ("gev", dict(location=9, scale=2, shape=-0.2), S.genextreme, lambda l, s, k: (-k, l, s), ""),
    ("gpd", dict(location=1, scale=2, shape=0.4), S.genpareto, lambda l, s, k: (k, l, s), "location"),
    ("johnson-su", dict(gamma=0.5, delta=0.9, location=3, scale=2), S.johnsonsu, lambda *p: p, ""),
    ("bernoulli", dict(p=0.3), S.bernoulli, lambda p: (p,), ""),
    ("binomial", dict(n=12, p=0.3), S.binom, lambda n, p: (n, p), "n"),
    ("poisson", dict(mean=4), S.poisson, lambda m: (m,), ""),
    ("geometric", dict(p=0.2), S.geom, lambda p: (p,), ""),
    ("negative-binomial", dict(r=2.5, p=0.3), S.nbinom, lambda r, p: (r, p), ""),
    ("zipf", dict(n=30, exponent=1.2), S.zipfian, lambda n, s: (s, n), "n"),
    ("logarithmic", dict(p=0.8), S.logser, lambda p: (p,), ""),
    ("beta-binomial", dict(n=20, alpha=2, beta=3), S.betabinom, lambda *p: p, "n"),
]


def errors(cost, x):
    h = np.diag(1e-4 * np.maximum(np.abs(x), 0.2))
    hessian = [
        [(cost(x + a + b) - cost(x + a - b) - cost(x - a + b) + cost(x - a - b)) / (4 * a.sum() * b.sum()) for b in h]
        for a in h
    ]
    return np.sqrt(np.diag(np.linalg.inv(hessian)))


with open(OUT, "w") as out:
    out.write("# By verification/reference/estimates.py. A data line, then its fits:\n")
    out.write("# spec, log-likelihood, and name, estimate and standard error of each free parameter.\n")
    for seed, (name, true, family, arguments, held) in enumerate(FAMILIES):
        drawn = family.rvs(*arguments(*true.values()), size=60, random_state=seed)
        text = ["%.6g" % v for v in drawn]
        data = np.array(text, dtype=float)
        out.write("data\t" + "\t".join(text) + "\n")
        log = getattr(family, "logpmf", None) or family.logpdf
        open_names = [n for n in true if n != held]
        sizes = range(1, len(open_names) + 1) if len(true) < 4 else [1, 4]
        for free in itertools.chain(*(itertools.combinations(open_names, k) for k in sizes)):

            def cost(x):
                value = -log(data, *arguments(*{**true, **dict(zip(free, x))}.values())).sum()
                return value if np.isfinite(value) else 1e300

            best = optimize.minimize(
                cost, [float(true[n]) for n in free], method="Nelder-Mead", options=dict(xatol=1e-8, fatol=1e-11, maxfev=9000)
            )
            assert best.success, name
            fixed = ", ".join(f"{n}={v}" for n, v in true.items() if n not in free)
            cells = [f"{name}({fixed})" if fixed else name, "%.13g" % -best.fun]
            for n, x, e in zip(free, best.x, errors(cost, best.x)):
                cells += [n, "%.9g" % x, "%.5g" % e]
            out.write("\t".join(cells) + "\n")
