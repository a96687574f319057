package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.CdfSearch;
import org.sortes.distributions.internal.ScaledNumber;
import org.sortes.distributions.internal.TurningPoints;
import org.sortes.numerics.OrderedDoubles;

/**
 * A distribution given that its value lies in [lower, upper], both ends included. Its spec is
 * {@code truncate(D, lower=..., upper=...)}, where either end may be left out.
 *
 * <p>The interval may have a probability far below the least double, provided that the base has
 * {@link Distribution#logCdf} and {@link Distribution#logSurvival} there. The mean and the variance
 * are computed numerically on first use.
 */
public final class Truncated implements Distribution, Serializable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The base's quantile is used as it is when the sum that it inverts loses under ten bits. */
  private static final double WELL_CONDITIONED = 0x1p-10;

  /** Here the rounding of a logarithm is already a relative error of 1e-7. */
  private static final double LEAST_LOG = -1e9;

  /** As for the integral of a {@link Custom}. */
  private static final double WORST_ERROR = 1e-4;

  private final Distribution base;
  private final double lower;
  private final double upper;

  /** A distribution with the base's shape in the interval, and perhaps a better scale there. */
  private final Distribution shape;

  /** The interval is (from, upper]. */
  private final double from;

  // The shape's probabilities below, in and above the interval.
  private final double before;
  private final ScaledNumber total;
  private final double after;

  private final double lowerBound;
  private final double upperBound;

  private final double cdfError;
  private final TruncatedMethod method;
  private volatile @Nullable Moments moments;

  private record Moments(double mean, double variance) {}

  /** Unlike {@link #of}, this accepts any error of the cdf. */
  Truncated(Distribution base, double lower, double upper) {
    this.base = Objects.requireNonNull(base, "base");
    this.lower = Require.notNaN("lower", lower);
    this.upper = Require.within("upper", upper, lower, INFINITY);
    shape =
        base instanceof ParametricDistribution member
            ? member.proportionalWithin(lower, upper)
            : base;
    from = Intervals.below(base, lower);
    total = Intervals.between(shape, from, upper);
    if (total.isZero()) {
      throw new IllegalArgumentException(
          "the truncation is empty: "
              + base
              + " has no probability in ["
              + Text.of(lower)
              + ", "
              + Text.of(upper)
              + "]"
              + (lower < upper && lower < base.upperBound() && upper > base.lowerBound()
                  ? ", or too little to compute"
                  : ""));
    }
    if (total.log() < LEAST_LOG) {
      throw Require.outside(
          "the log of the probability that " + this + " keeps", total.log(), "at least -1e9");
    }
    before = shape.cdf(from);
    after = shape.survival(upper);
    lowerBound = lower <= base.lowerBound() ? base.lowerBound() : firstPoint();
    upperBound = upper >= base.upperBound() ? base.upperBound() : lastPoint();
    cdfError = measure(Intervals::error, from, upper).plain();
    method = TruncatedMethod.of(base, logProbability(), cdfError);
  }

  /**
   * Truncates a distribution.
   *
   * @param base any distribution
   * @param lower the least value kept, or negative infinity
   * @param upper the greatest value kept, or positive infinity
   * @return the conditional distribution
   * @throws IllegalArgumentException if the interval has no probability, less than exp(-1e9) of a
   *     base that is not normal, or so little that {@link #cdfError} would be above 1e-4
   */
  public static Truncated of(Distribution base, double lower, double upper) {
    Truncated truncated = new Truncated(base, lower, upper);
    if (truncated.cdfError > WORST_ERROR) {
      throw new IllegalArgumentException(
          truncated
              + " keeps too little for the base's cdf to resolve; a log density, or a survival"
              + " function that does not cancel, reaches further");
    }
    return truncated;
  }

  /** The lower end may fall in a gap, or between two atoms. */
  private double firstPoint() {
    double end = kind() == Kind.INTEGER ? Math.ceil(lower) + 0.0 : lower;
    if (shape.logDensity(end) > -INFINITY && (isDiscrete() || risesAfter(end))) {
      return end;
    }
    double x = OrderedDoubles.least(t -> !upTo(t).isZero(), lower, upper);
    return base.mass(x) > 0 ? x : Math.max(lower, Math.nextDown(x));
  }

  private boolean risesAfter(double x) {
    return shape.logDensity(Math.nextUp(x)) > -INFINITY;
  }

  private double lastPoint() {
    double end = kind() == Kind.INTEGER ? Math.floor(upper) : upper;
    if (shape.logDensity(isDiscrete() ? end : Math.nextDown(end)) > -INFINITY) {
      return end;
    }
    return OrderedDoubles.least(t -> beyond(t).isZero(), lower, upper);
  }

  /**
   * The distribution before truncation.
   *
   * @return the base
   */
  public Distribution base() {
    return base;
  }

  /**
   * The lower end as it was given; {@link #lowerBound()} is that of the support.
   *
   * @return a number or negative infinity
   */
  public double lower() {
    return lower;
  }

  /**
   * The upper end as it was given; {@link #upperBound()} is that of the support.
   *
   * @return a number or positive infinity
   */
  public double upper() {
    return upper;
  }

  /**
   * How much of the base is kept.
   *
   * @return ln P(lower &le; X &le; upper) under the base
   */
  public double logProbability() {
    return Math.min(0, Intervals.between(base, from, upper).log());
  }

  Distribution shape() {
    return shape;
  }

  TruncatedMethod method() {
    return method;
  }

  ScaledNumber measure(Intervals.Measure measure, double a, double b) {
    return measure.of(shape, Math.max(a, from), Math.min(b, upper)).over(total);
  }

  private ScaledNumber upTo(double x) {
    return measure(Intervals::between, from, Require.notNaN("x", x));
  }

  private ScaledNumber beyond(double x) {
    return measure(Intervals::between, Require.notNaN("x", x), upper);
  }

  private ScaledNumber densityAt(double x) {
    boolean inside = Require.notNaN("x", x) >= lower && x <= upper;
    return inside ? Intervals.density(shape, x).over(total) : ScaledNumber.ZERO;
  }

  @Override
  public double density(double x) {
    return densityAt(x).plain();
  }

  @Override
  public double logDensity(double x) {
    return densityAt(x).log();
  }

  @Override
  public double mass(double x) {
    return isDiscrete()
        ? density(x)
        : measure(Intervals::atoms, Math.nextDown(Require.notNaN("x", x)), x).plain();
  }

  @Override
  public double cdf(double x) {
    return x >= upperBound ? 1 : Math.min(1, upTo(x).plain());
  }

  @Override
  public double logCdf(double x) {
    ScaledNumber p = upTo(x);
    return p.plain() < 0.5 ? p.log() : StrictMath.log1p(0 - survival(x));
  }

  @Override
  public double survival(double x) {
    return x < lowerBound ? 1 : Math.min(1, beyond(x).plain());
  }

  @Override
  public double logSurvival(double x) {
    ScaledNumber q = beyond(x);
    return q.plain() < 0.5 ? q.log() : StrictMath.log1p(0 - cdf(x));
  }

  @Override
  public double quantile(double p) {
    return invert(Require.probability("p", p), 1 - p, false);
  }

  @Override
  public double inverseSurvival(double q) {
    return invert(1 - Require.probability("q", q), q, true);
  }

  private double invert(double p, double q, boolean upperTail) {
    if (p == 0 || q == 0) {
      return p == 0 ? lowerBound : upperBound;
    }
    double level = upperTail ? q : p;
    double kept = total.plain();
    double left = before + p * kept;
    double right = after + q * kept;
    double nearer = Math.min(left, right);
    if (nearer < ScaledNumber.TINY) {
      // A tail that has underflowed is close to an exponential one from the end nearer the body.
      double end = left < right ? upperBound : lowerBound;
      double move = StrictMath.log(left < right ? p : q) / density(end);
      return CdfSearch.solve(this, upperTail, level, left < right ? end + move : end - move);
    }
    double x = left < right ? shape.quantile(left) : shape.inverseSurvival(right);
    x = Math.max(lowerBound, Math.min(upperBound, x));
    // A mixture may have flats, where the rounding of the sum would pick the wrong side.
    boolean plain = kind() == Kind.CONTINUOUS && !(shape instanceof Mixture);
    return plain && Math.min(p, q) * kept >= WELL_CONDITIONED * nearer
        ? x
        : CdfSearch.solve(this, upperTail, level, x);
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public double upperBound() {
    return upperBound;
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  private Moments moments() {
    Moments known = moments;
    if (known == null) {
      known = moments(Parts.of(this));
      moments = known;
    }
    return known;
  }

  private static Moments moments(Distribution d) {
    if (!(d instanceof Truncated)) {
      return new Moments(d.mean(), d.variance());
    }
    // About the median, so that a distribution far from zero keeps its digits.
    double median = d.quantile(0.5);
    double mean = median + Expectation.orNaN(d, x -> x - median);
    return Double.isFinite(mean)
        ? new Moments(mean, Expectation.orNaN(d, x -> (x - mean) * (x - mean)))
        : new Moments(mean, Math.abs(mean));
  }

  @Override
  public Optional<double[]> turningPoints() {
    return base.turningPoints().map(points -> TurningPoints.inside(this, points));
  }

  @Override
  public double cdfError() {
    return cdfError;
  }

  @Override
  public Kind kind() {
    return base.kind();
  }

  /**
   * Returns {@code truncated-normal} for a normal base, and {@code numerical-inversion} where a
   * {@link Custom} in the base uses it; otherwise {@code discarding} if that keeps at least one
   * draw in 32, and else {@code inversion}.
   */
  @Override
  public String defaultMethod() {
    return method.id();
  }

  @Override
  public Optional<Spec> spec() {
    return limited("truncate", base, lower, upper);
  }

  /** The spec of an operation on a base between limits, of which an infinite one is left out. */
  static Optional<Spec> limited(String id, Distribution base, double lower, double upper) {
    return base.spec()
        .map(Spec.of(id)::withOperand)
        .map(spec -> lower > -INFINITY ? spec.with("lower", lower) : spec)
        .map(spec -> upper < INFINITY ? spec.with("upper", upper) : spec);
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Truncated that
        && base.equals(that.base)
        && Double.compare(lower, that.lower) == 0
        && Double.compare(upper, that.upper) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, lower, upper);
  }

  @Override
  public String toString() {
    return "truncate(" + base + limits(lower, upper) + ")";
  }

  static String limits(double lower, double upper) {
    return (lower > -INFINITY ? ", lower=" + Text.of(lower) : "")
        + (upper < INFINITY ? ", upper=" + Text.of(upper) : "");
  }
}
