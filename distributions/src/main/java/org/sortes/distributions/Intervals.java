package org.sortes.distributions;

import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.ScaledNumber;
import org.sortes.distributions.internal.discrete.LatticeSum;
import org.sortes.numerics.quadrature.GaussLegendre;

/**
 * The probability of an interval (a, b], without the cancellation of cdf(b) &minus; cdf(a). A
 * distribution that is built from others passes the interval on to them, so that a valley between
 * two modes is as accurate as a tail.
 */
final class Intervals {
  /** A difference below this share of its terms has lost enough bits to be worth summing anew. */
  private static final double CANCELLED = 0.125;

  /** Below this share, even a sum over very many whole numbers is worth its cost. */
  private static final double BADLY_CANCELLED = 0x1p-10;

  /** How far, as a share of the terms, a difference may be from the truth by rounding alone. */
  private static final double NOISE = 1e-13;

  /** The most points whose masses are added one by one. */
  private static final int MAX_TERMS = 128;

  private static final GaussLegendre RULE = GaussLegendre.of(8);

  private Intervals() {}

  /** The a for which (a, b] has the probability of [x, b]. */
  static double below(Distribution d, double x) {
    return d.kind() == Distribution.Kind.CONTINUOUS ? x : Math.nextDown(x);
  }

  /** P(a &lt; X &le; b). */
  static ScaledNumber between(Distribution d, double a, double b) {
    if (!(a < b)) {
      return ScaledNumber.ZERO;
    }
    ScaledNumber combined = ofParts(Intervals::between, d, a, b);
    if (combined != null) {
      return combined;
    }
    double upToB = d.cdf(b);
    double beyondA = d.survival(a);
    boolean left = upToB < beyondA;
    ScaledNumber whole =
        left
            ? ScaledNumber.of(upToB, () -> d.logCdf(b))
            : ScaledNumber.of(beyondA, () -> d.logSurvival(a));
    ScaledNumber rest =
        left
            ? ScaledNumber.of(d.cdf(a), () -> d.logCdf(a))
            : ScaledNumber.of(d.survival(b), () -> d.logSurvival(b));
    ScaledNumber difference = whole.minus(rest);
    if (whole.isZero() || difference.over(whole).plain() > CANCELLED) {
      return difference;
    }
    return switch (d.kind()) {
      case CONTINUOUS -> integrated(d, a, b, difference, whole);
      case INTEGER -> summedIntegers(d, a, b, difference, whole);
      case DISCRETE -> summedDoubles(d, a, b, difference);
      case MIXED -> difference.isZero() ? ScaledNumber.of(d.mass(b)) : difference;
    };
  }

  /** The probability of the atoms in an interval (a, b] that only rounding makes wide. */
  static ScaledNumber atoms(Distribution d, double a, double b) {
    if (!(a < b) || d.kind() == Distribution.Kind.CONTINUOUS) {
      return ScaledNumber.ZERO;
    } else if (d.isDiscrete()) {
      return between(d, a, b);
    }
    ScaledNumber combined = ofParts(Intervals::atoms, d, a, b);
    if (combined != null) {
      return combined;
    }
    // If there is an atom, the middle of the cdf's rise is on it.
    double x = d.quantile((d.cdf(a) + d.cdf(b)) / 2);
    return ScaledNumber.of(d.mass(x > a && x <= b ? x : b));
  }

  /** An estimate of the absolute error of {@link #between}. */
  static ScaledNumber error(Distribution d, double a, double b) {
    if (!(a < b)) {
      return ScaledNumber.ZERO;
    }
    ScaledNumber combined = ofParts(Intervals::error, d, a, b);
    if (combined != null) {
      return combined;
    }
    Distribution tails = d instanceof ParametricDistribution member ? member.sourceOfTails() : d;
    ScaledNumber derived =
        ScaledNumber.of(tails instanceof Custom custom ? custom.errorWithin(a, b) : d.cdfError());
    // A probability that has underflowed is known only as well as its logarithm.
    ScaledNumber p = between(d, a, b);
    return p.logScale() == 0 ? derived : derived.plus(p.times(Math.ulp(p.logScale())));
  }

  /** The measure of a distribution that is built from others, or null if it is not. */
  private static @Nullable ScaledNumber ofParts(
      Measure measure, Distribution d, double a, double b) {
    if (d instanceof Truncated truncated) {
      return truncated.measure(measure, a, b);
    } else if (Parts.withAtomsApart(d) instanceof Mixture mixture) {
      return mixture.measure(measure, a, b);
    }
    return d instanceof Affine affine ? affine.measure(measure, a, b) : null;
  }

  /** The density as a weight. */
  static ScaledNumber density(Distribution d, double x) {
    return ScaledNumber.of(d.density(x), () -> d.logDensity(x));
  }

  /**
   * A fixed rule is exact on so short a stretch of a smooth density. Where the density is not
   * smooth the rule contradicts the difference, which then stands.
   */
  private static ScaledNumber integrated(
      Distribution d, double a, double b, ScaledNumber difference, ScaledNumber whole) {
    if (!Double.isFinite(b - a)) {
      return difference;
    }
    ScaledNumber sum = ScaledNumber.ZERO;
    for (int i = 0; i < RULE.size(); i++) {
      sum = sum.plus(density(d, a + (b - a) * RULE.node(i)).times(RULE.weight(i)));
    }
    return ifConsistent(sum.times(b - a), difference, whole);
  }

  private static ScaledNumber ifConsistent(
      ScaledNumber sum, ScaledNumber difference, ScaledNumber whole) {
    double disagreement = Math.abs(sum.over(whole).plain() - difference.over(whole).plain());
    return disagreement <= NOISE * (1 - whole.log() / 32) ? sum : difference;
  }

  private static ScaledNumber summedIntegers(
      Distribution d, double a, double b, ScaledNumber difference, ScaledNumber whole) {
    double last = Math.floor(b);
    double count = last - Math.floor(a);
    if (!Double.isFinite(count)) {
      return difference;
    } else if (count > MAX_TERMS) {
      ScaledNumber unit = density(d, last);
      if (unit.isZero() || difference.over(whole).plain() > BADLY_CANCELLED) {
        return difference;
      }
      double units =
          LatticeSum.of(
              k -> density(d, k).over(unit).plain(),
              4 * Math.ulp(unit.log()),
              last - count + 1,
              last);
      return ifConsistent(unit.times(units), difference, whole);
    }
    ScaledNumber sum = ScaledNumber.ZERO;
    for (int i = 0; i < count; i++) {
      sum = sum.plus(density(d, last - i));
    }
    return sum;
  }

  private static ScaledNumber summedDoubles(
      Distribution d, double a, double b, ScaledNumber difference) {
    if (!(b - a <= MAX_TERMS * Math.min(Math.ulp(a), Math.ulp(b))) || Double.isInfinite(b - a)) {
      return difference.isZero() ? density(d, b) : difference;
    }
    ScaledNumber sum = ScaledNumber.ZERO;
    for (double x = b; x > a; x = Math.nextDown(x)) {
      sum = sum.plus(density(d, x));
    }
    return sum;
  }

  /** {@link #between}, {@link #atoms} or {@link #error}. */
  @FunctionalInterface
  interface Measure {
    ScaledNumber of(Distribution d, double a, double b);
  }
}
