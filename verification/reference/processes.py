"""The expected values of ProcessEstimatorTest: fits to the dates of the coal-mine explosions.

Run it from the root of the repository. The Hawkes likelihood is summed over all pairs of events,
and not by the recursion that the library uses.
"""

import numpy as np
from scipy import optimize, stats

FROM, UNTIL = 1851, 1963
TIMES = np.loadtxt("examples/coal-mine-explosions.csv", skiprows=1)
AGES = TIMES[:, None] - TIMES[None, :]


def hawkes(baseline, jump, decay):
    felt = np.where(AGES > 0, np.exp(-decay * np.abs(AGES)), 0).sum(axis=1)
    mass = -np.expm1(-decay * (UNTIL - TIMES)).sum() / decay
    return np.log(baseline + jump * felt).sum() - baseline * (UNTIL - FROM) - jump * mass


def weibull_renewal(shape, scale):
    gaps = np.diff(TIMES, prepend=FROM)
    each = stats.weibull_min(shape, scale=scale)
    positive = gaps[gaps > 0]
    ties = (gaps == 0).sum() * each.logcdf(positive.min())
    return each.logpdf(positive).sum() + ties + each.logsf(UNTIL - TIMES[-1])


def report(name, likelihood, start):
    best = optimize.minimize(
        lambda logs: -likelihood(*np.exp(logs)),
        np.log(start),
        method="Nelder-Mead",
        options={"xatol": 1e-9, "fatol": 1e-12},
    )
    values = np.exp(best.x)
    steps = np.diag(1e-4 * values)
    hessian = [
        [
            sum(i * j * likelihood(*(values + i * a + j * b)) for i in (1, -1) for j in (1, -1))
            / (4 * a.sum() * b.sum())
            for a in steps
        ]
        for b in steps
    ]
    errors = np.sqrt(np.diag(np.linalg.inv(-np.array(hessian))))
    print(name, values, errors, -best.fun)


report("hawkes", hawkes, [0.5, 0.3, 0.4])
report("hawkes(decay=2)", lambda b, j: hawkes(b, j, 2), [0.5, 0.3])
report("hawkes(baseline=1)", lambda j, d: hawkes(1, j, d), [0.3, 0.4])
report("hawkes(jump=0.5)", lambda b, d: hawkes(b, 0.5, d), [0.3, 0.6])
report("renewal(gaps=weibull)", weibull_renewal, [1, 1])
