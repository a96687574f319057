#!/usr/bin/env python3
"""Writes the reference table of the integer families, from mpmath at 60 digits.

    python3 verification/reference/discrete.py \
        > distributions/src/test/resources/org/sortes/distributions/discrete.txt

Masses come from the gamma function. A tail is summed term by term where that is feasible. A wide
one comes from the incomplete gamma or beta integral or from Hurwitz's zeta function where the
family has one, and otherwise from the Euler-Maclaurin formula.
"""

from mpmath import mp, mpf, inf, exp, log, log1p, loggamma, sqrt, quad, zeta, digamma, diff, nstr

mp.dps = 60
TERMS = 20000
NEGLIGIBLE = mpf(10) ** -30
LOG_MASS_DROPS = (0.5, 8, 60, 228)


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def integral(log_f, start, end, scale):
    """The integral from start towards end, on panels that grow away from each."""
    sign = 1 if end > start else -1
    span = abs(end - start)
    cuts, width = [mpf(0)], mpf(scale)
    while cuts[-1] + width < span / 2:
        cuts.append(cuts[-1] + width)
        width *= 3
        if log_f(start + sign * cuts[-1]) < log_f(start) - 150:
            break
    else:
        gap = span / 2
        while gap > scale:
            cuts.append(span - gap)
            gap /= 4
        cuts.append(span)
    top = log_f(start)

    def panel(a, b):
        def f(t):
            with mp.workdps(60):
                return exp(log_f(start + sign * (a + (b - a) * t)) - top)

        with mp.workdps(22):
            mean = quad(f, [0, 1], method="gauss-legendre")
        return mean * (b - a)

    return exp(top) * sum(panel(a, b) for a, b in zip(cuts, cuts[1:]))


def beta_tail(a, b, p, below):
    """The chance that a beta(a, b) variable is below p, or above it."""
    constant = log_beta(a, b)
    sd = sqrt(a * b / (a + b + 1)) / (a + b)
    return integral(lambda t: (a - 1) * log(t) + (b - 1) * log1p(-t) - constant,
                    p, 0 if below else 1, sd / 30)


class Law:
    first, last = 0, inf

    def step(self, k):
        """P(k + 1)/P(k)."""
        raise NotImplementedError

    def run(self, k, sign, count):
        """The sum of up to count masses from k on, and whether that is all of the tail."""
        end = self.last if sign > 0 else self.first
        term, total = exp(self.log_mass(mpf(k))), mpf(0)
        for _ in range(count):
            total += term
            if k == end or term < NEGLIGIBLE * total:
                return total, True
            term = term * self.step(mpf(k)) if sign > 0 else term / self.step(mpf(k - 1))
            k += sign
        return total, False

    def tail(self, k, upper):
        start, sign = (k + 1, 1) if upper else (k, -1)
        end = self.last if upper else self.first
        far = start + sign * TERMS
        if abs(end - start) < TERMS or self.log_mass(mpf(far)) < self.log_mass(mpf(start)) - 75:
            total, complete = self.run(start, sign, TERMS + 1)
            assert complete
            return total
        return self.wide_tail(k, upper)

    def wide_tail(self, k, upper):
        start, sign, end = (k + 1, 1, self.last) if upper else (k, -1, self.first)
        edge = 3000
        near, far = mpf(start + sign * edge), end - sign * mpf(edge)

        def correction(x, inwards):
            def f(t):
                return exp(self.log_mass(x + inwards * t))

            return f(0) / 2 - diff(f, 0) / 12 + diff(f, 0, 3) / 720 - diff(f, 0, 5) / 30240

        total = self.run(start, sign, edge)[0] + correction(near, sign)
        total += integral(self.log_mass, near, far, edge)
        if end != inf:
            total += correction(far, -sign) + self.run(end, -sign, edge)[0]
        return total

    def points(self):
        """Whole doubles at the ends, by the mean, and where the mass has fallen by given factors."""
        centre = min(max(int(self.mean), self.first), self.last)
        found = {self.first, self.first + 1, centre, centre + 1}
        ends = [self.first, self.last if self.last != inf else int(1000 * self.mean) + 10**25]
        if self.last != inf:
            found |= {self.last, self.last - 1, (centre + self.last) // 2}
        for end in ends:
            for drop in LOG_MASS_DROPS:
                level = self.log_mass(mpf(centre)) - drop
                inside, outside = centre, end
                while abs(outside - inside) > 1:
                    middle = (inside + outside) // 2
                    if self.log_mass(mpf(middle)) > level:
                        inside = middle
                    else:
                        outside = middle
                found.add(outside)
        whole = {int(float(k)) for k in found}
        return sorted(k for k in whole
                      if self.first <= k <= self.last and self.log_mass(mpf(k)) > -300)


class Poisson(Law):
    def __init__(self, mean):
        self.spec = f"poisson(mean={mean!r})"
        self.mean = mpf(mean)

    def log_mass(self, k):
        return k * log(self.mean) - self.mean - loggamma(k + 1)

    def step(self, k):
        return self.mean / (k + 1)

    def wide_tail(self, k, upper):
        constant = loggamma(k + 1)
        return integral(lambda t: k * log(t) - t - constant, self.mean, 0 if upper else inf,
                        sqrt(k) / 30)


class Binomial(Law):
    def __init__(self, n, p):
        self.spec = f"binomial(n={n}, p={p!r})"
        self.last, self.p, self.mean = n, mpf(p), n * mpf(p)

    def log_mass(self, k):
        return log_choose(self.last, k) + k * log(self.p) + (self.last - k) * log1p(-self.p)

    def step(self, k):
        return (self.last - k) * self.p / ((k + 1) * (1 - self.p))

    def wide_tail(self, k, upper):
        return beta_tail(mpf(k + 1), mpf(self.last - k), self.p, upper)


class Geometric(Law):
    first = 1

    def __init__(self, p):
        self.spec = f"geometric(p={p!r})"
        self.p, self.mean = mpf(p), 1 / mpf(p)

    def log_mass(self, k):
        return log(self.p) + (k - 1) * log1p(-self.p)

    def tail(self, k, upper):
        return exp(k * log1p(-self.p)) if upper else -mp.expm1(k * log1p(-self.p))


class NegativeBinomial(Law):
    def __init__(self, r, p):
        self.spec = f"negative-binomial(r={r!r}, p={p!r})"
        self.r, self.p = mpf(r), mpf(p)
        self.mean = self.r * (1 - self.p) / self.p

    def log_mass(self, k):
        return (loggamma(k + self.r) - loggamma(self.r) - loggamma(k + 1)
                + self.r * log(self.p) + k * log1p(-self.p))

    def step(self, k):
        return (k + self.r) * (1 - self.p) / (k + 1)

    def wide_tail(self, k, upper):
        if self.r < 100:
            return super().wide_tail(k, upper)
        return beta_tail(self.r, mpf(k + 1), self.p, not upper)


class Hypergeometric(Law):
    def __init__(self, population, successes, draws):
        self.spec = (f"hypergeometric(population={population}, successes={successes}, "
                     f"draws={draws})")
        self.good, self.bad, self.draws = successes, population - successes, draws
        self.first, self.last = max(0, draws - self.bad), min(successes, draws)
        self.mean = mpf(draws) * successes / population
        self.constant = log_choose(population, draws)

    def log_mass(self, k):
        return log_choose(self.good, k) + log_choose(self.bad, self.draws - k) - self.constant

    def step(self, k):
        return (self.good - k) * (self.draws - k) / ((k + 1) * (self.bad - self.draws + k + 1))


class BetaBinomial(Law):
    def __init__(self, n, alpha, beta):
        self.spec = f"beta-binomial(n={n}, alpha={alpha!r}, beta={beta!r})"
        self.last, self.alpha, self.beta = n, mpf(alpha), mpf(beta)
        self.mean = n * self.alpha / (self.alpha + self.beta)
        self.constant = log_beta(self.alpha, self.beta)

    def log_mass(self, k):
        return (log_choose(self.last, k) + log_beta(k + self.alpha, self.last - k + self.beta)
                - self.constant)

    def step(self, k):
        rest = self.last - k
        return rest * (k + self.alpha) / ((k + 1) * (rest - 1 + self.beta))


class Logarithmic(Law):
    first = 1

    def __init__(self, p):
        self.spec = f"logarithmic(p={p!r})"
        self.p, self.total = mpf(p), -log1p(-mpf(p))
        self.mean = self.p / (1 - self.p) / self.total

    def log_mass(self, k):
        return k * log(self.p) - log(k * self.total)

    def step(self, k):
        return self.p * k / (k + 1)


class Zipf(Law):
    first = 1

    def __init__(self, n, exponent):
        self.spec = f"zipf(n={n}, exponent={exponent!r})"
        self.last, self.s = n, mpf(exponent)
        self.total = self.powers(1, n)
        self.mean = sqrt(n) if exponent < 4 else 1

    def powers(self, a, b):
        if b - a < 2000:
            return sum(mpf(k) ** -self.s for k in range(a, b + 1))
        with mp.workdps(200):
            if self.s == 1:
                return digamma(b + 1) - digamma(a)
            return zeta(self.s, a) - zeta(self.s, b + 1)

    def log_mass(self, k):
        return -self.s * log(k) - log(self.total)

    def tail(self, k, upper):
        return (self.powers(k + 1, self.last) if upper else self.powers(1, k)) / self.total


LAWS = (
    [Poisson(m) for m in (1e-30, 0.01, 3.0, 100.0, 745.5, 3000.0, 604800.0, 1e12, 3e18, 1e24)]
    + [Binomial(n, p) for n, p in (
        (1, 0.3), (20, 0.3), (100, 1e-5), (127, 0.999), (1000, 0.5), (12345, 0.123),
        (16000000, 3.1444753148558566e-10), (10**9, 0.7), (10**12, 1 - 1e-10), (10**18, 1e-18),
        (10**18 + 1, 0.3), (2**63 - 1, 0.001))]
    + [Geometric(p) for p in (1 - 1e-12, 0.5, 1 / 6, 1e-3, 1e-9, 1e-17, 1e-20)]
    + [NegativeBinomial(r, p) for r, p in (
        (1e-12, 0.5), (0.01, 1e-9), (0.5, 0.2), (3.0, 0.4), (2.5, 1e-4), (40.0, 1e-15),
        (1000.0, 0.999), (1e6, 0.3), (1e15, 1 - 1e-14), (1e21, 0.1))]
    + [Hypergeometric(*counts) for counts in (
        (50, 20, 10), (50, 45, 40), (1000, 400, 300), (10**6, 300, 10**5), (2**56, 2**55, 10),
        (10**9, 4 * 10**8, 10**8), (10**15, 10**15 - 1000, 10**14), (10**18, 1000, 1000),
        (2**63 - 1, 3 * 10**18, 10**18 + 7))]
    + [BetaBinomial(*values) for values in (
        (20, 2.0, 3.0), (500, 0.5, 0.5), (1000, 1e-15, 3e-15), (1000, 200.0, 0.01),
        (5000, 1e12, 3e12), (10**6, 2.5, 30.0), (10**9, 0.3, 0.6), (10**12, 1e-6, 5.0),
        (10**15, 1e8, 3e8), (2**62, 3.0, 0.5))]
    + [Logarithmic(p) for p in (1e-20, 0.1, 0.9, 0.9999, 1 - 1e-12)]
    + [Zipf(n, s) for n, s in (
        (10, 1.0), (1000, 1 + 1e-13), (1000, 50.0), (10**6, 0.0), (10**6, 0.5), (10**9, 1.0),
        (10**12, 2.5), (10**18, 1.1), (2**62, 7.0))]
)


def main():
    print("# Made by verification/reference/discrete.py: spec; k; P(X = k); P(X <= k); P(X > k)")
    for law in LAWS:
        for k in law.points():
            if k == law.last:
                lower, upper = mpf(1), mpf(0)
            else:
                is_upper = k >= law.mean
                tail = law.tail(k, is_upper)
                other = 1 - tail if tail < 0.999 else law.tail(k, not is_upper)
                lower, upper = (other, tail) if is_upper else (tail, other)
            values = (exp(law.log_mass(mpf(k))), lower, upper)
            print("; ".join([law.spec, str(k)] + [nstr(value, 18) for value in values]), flush=True)


if __name__ == "__main__":
    main()
