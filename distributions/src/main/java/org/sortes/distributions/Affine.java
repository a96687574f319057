package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.ScaledNumber;
import org.sortes.distributions.internal.TurningPoints;
import org.sortes.distributions.internal.discrete.QuantileTies;
import org.sortes.numerics.OrderedDoubles;

/**
 * The distribution of shift + scale &middot; X. Its spec is {@code affine(D, shift=...,
 * scale=...)}, where the shift defaults to 0 and the scale to 1. A negative scale mirrors.
 *
 * <p>A value x that has positive probability moves to the double {@code shift + scale * x}, exactly
 * as Java rounds it. So every value that a sampler draws has a positive {@link #mass}.
 */
public final class Affine implements Distribution, Serializable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Distribution base;
  private final double shift;
  private final double scale;
  private final Kind kind;

  private Affine(Distribution base, double shift, double scale) {
    this.base = Objects.requireNonNull(base, "base");
    this.shift = Require.finite("shift", shift);
    this.scale = Require.finite("scale", scale);
    if (scale == 0) {
      throw Require.outside("scale", scale, "finite and not zero");
    }
    boolean whole = shift == Math.rint(shift) && scale == Math.rint(scale);
    kind = base.kind() == Kind.INTEGER && !whole ? Kind.DISCRETE : base.kind();
  }

  /**
   * Scales a distribution, then shifts it.
   *
   * @param base any distribution
   * @param shift a finite number
   * @param scale a finite number other than zero
   * @return the distribution of shift + scale &middot; X
   */
  public static Affine of(Distribution base, double shift, double scale) {
    return new Affine(base, shift, scale);
  }

  /**
   * The distribution of X.
   *
   * @return the base
   */
  public Distribution base() {
    return base;
  }

  /**
   * What is added after scaling.
   *
   * @return the shift
   */
  public double shift() {
    return shift;
  }

  /**
   * The factor of X.
   *
   * @return the scale
   */
  public double scale() {
    return scale;
  }

  private double image(double x) {
    return shift + scale * x;
  }

  private double preimage(double y) {
    double offset = Require.notNaN("x", y) - shift;
    return Double.isFinite(offset) ? offset / scale : (y / 2 - shift / 2) / scale * 2;
  }

  /**
   * The c for which Y &le; y exactly when X &le; c, or for a negative scale when X &gt; c. Division
   * alone could round to the wrong side of an atom.
   */
  double cut(double y) {
    double x = preimage(y);
    if (kind == Kind.CONTINUOUS || !Double.isFinite(x)) {
      return x;
    }
    double slack = 4 * (Math.ulp(x) + (Math.ulp(y) + Math.ulp(shift)) / Math.abs(scale));
    return Math.nextDown(
        OrderedDoubles.least(t -> (image(t) > y) == (scale > 0), x - slack, x + slack));
  }

  ScaledNumber measure(Intervals.Measure measure, double a, double b) {
    return scale > 0 ? measure.of(base, cut(a), cut(b)) : measure.of(base, cut(b), cut(a));
  }

  private ScaledNumber atom(double y) {
    return measure(Intervals::atoms, Math.nextDown(y), y);
  }

  /** Keeps the image of an end of the support from rounding to a point outside the base's. */
  private ScaledNumber continuousDensity(double y) {
    double x = Math.max(base.lowerBound(), Math.min(base.upperBound(), preimage(y)));
    return y < lowerBound() || y > upperBound()
        ? ScaledNumber.ZERO
        : Intervals.density(base, x).over(new ScaledNumber(Math.abs(scale), 0));
  }

  @Override
  public double density(double x) {
    return (isDiscrete() ? atom(x) : continuousDensity(x)).plain();
  }

  @Override
  public double logDensity(double x) {
    return (isDiscrete() ? atom(x) : continuousDensity(x)).log();
  }

  @Override
  public double mass(double x) {
    return atom(x).plain();
  }

  @Override
  public double cdf(double x) {
    if (isBeyondSupport(x)) {
      return x < upperBound() ? 0 : 1;
    }
    return scale > 0 ? base.cdf(cut(x)) : base.survival(cut(x));
  }

  @Override
  public double logCdf(double x) {
    if (isBeyondSupport(x)) {
      return x < upperBound() ? -INFINITY : 0;
    }
    return scale > 0 ? base.logCdf(cut(x)) : base.logSurvival(cut(x));
  }

  @Override
  public double survival(double x) {
    if (isBeyondSupport(x)) {
      return x < upperBound() ? 1 : 0;
    }
    return scale > 0 ? base.survival(cut(x)) : base.cdf(cut(x));
  }

  @Override
  public double logSurvival(double x) {
    if (isBeyondSupport(x)) {
      return x < upperBound() ? 0 : -INFINITY;
    }
    return scale > 0 ? base.logSurvival(cut(x)) : base.logCdf(cut(x));
  }

  private boolean isBeyondSupport(double y) {
    return y >= upperBound() || (kind == Kind.CONTINUOUS ? y <= lowerBound() : y < lowerBound());
  }

  @Override
  public double quantile(double p) {
    if (Require.probability("p", p) == 0 || p == 1) {
      return p == 0 ? lowerBound() : upperBound();
    } else if (scale > 0) {
      return image(base.quantile(p));
    }
    // Mirrored, the least y is the greatest x: the far side of any flat at this level.
    double x = kind == Kind.CONTINUOUS ? base.inverseSurvival(p) : Double.NaN;
    x = risesAfter(x) ? x : QuantileTies.strict(base, Math.nextDown(p), true);
    return QuantileTies.settle(this, p, false, image(x));
  }

  @Override
  public double inverseSurvival(double q) {
    if (Require.probability("q", q) == 0 || q == 1) {
      return q == 1 ? lowerBound() : upperBound();
    } else if (scale > 0) {
      return image(base.inverseSurvival(q));
    }
    double x = kind == Kind.CONTINUOUS ? base.quantile(q) : Double.NaN;
    x = risesAfter(x) ? x : QuantileTies.strict(base, Math.nextUp(q), false);
    return QuantileTies.settle(this, q, true, image(x));
  }

  /** Looks a little way on, as the quantile at the near side of a flat may be a few ulps short. */
  private boolean risesAfter(double x) {
    return Double.isFinite(x) && base.logDensity(x + 16 * Math.ulp(x)) > -INFINITY;
  }

  @Override
  public double lowerBound() {
    return image(scale > 0 ? base.lowerBound() : base.upperBound());
  }

  @Override
  public double upperBound() {
    return image(scale > 0 ? base.upperBound() : base.lowerBound());
  }

  @Override
  public double mean() {
    return image(base.mean());
  }

  @Override
  public double variance() {
    return scale * (scale * base.variance());
  }

  /** Returns nothing where a scale spreads whole numbers apart, or makes them fractional. */
  @Override
  public Optional<double[]> turningPoints() {
    if (isDiscrete() && !(kind == Kind.INTEGER && Math.abs(scale) == 1)) {
      return Optional.empty();
    }
    return base.turningPoints()
        .map(
            points -> TurningPoints.inside(this, Arrays.stream(points).map(this::image).toArray()));
  }

  @Override
  public OptionalDouble circularPeriod() {
    return base.circularPeriod().stream().map(turn -> turn * Math.abs(scale)).findFirst();
  }

  @Override
  public double cdfError() {
    return base.cdfError();
  }

  @Override
  public Kind kind() {
    return kind;
  }

  /** Returns {@code rescaling}, which maps the values of the base's default method. */
  @Override
  public String defaultMethod() {
    return "rescaling";
  }

  @Override
  public Optional<Spec> spec() {
    return base.spec()
        .map(spec -> Spec.of("affine").withOperand(spec).with("shift", shift).with("scale", scale));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine that
        && base.equals(that.base)
        && Double.compare(shift, that.shift) == 0
        && Double.compare(scale, that.scale) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(base, shift, scale);
  }

  @Override
  public String toString() {
    return "affine(" + base + ", shift=" + Text.of(shift) + ", scale=" + Text.of(scale) + ")";
  }
}
