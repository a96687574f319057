package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.OrderedDoubles;

/**
 * A distribution on whole numbers from its mass function. The masses in a window around the highest
 * one are added one by one, and each {@link MassTail} beyond is integrated.
 */
public final class MassLaw implements Law {
  /** A range of up to this many values is all window. */
  private static final int WHOLE_RANGE = 1 << 20;

  /** Otherwise the window reaches this far to each side. */
  private static final int REACH = 1 << 16;

  private final CheckedDensity masses;
  private final double lower;
  private final double upper;
  private final double first;
  private final double[] window;

  /** The mass below the i-th value of the window. */
  private final double[] before;

  /** The mass of the i-th value of the window and all above it. */
  private final double[] onwards;

  /** The masses below the window, mirrored. */
  private final MassTail left;

  private final MassTail right;
  private final double total;
  private final Lazy<Double> mean = new Lazy<>(() -> quantile(0.5) + moment(quantile(0.5), 1));
  private final Lazy<Double> variance =
      new Lazy<>(() -> Double.isFinite(mean()) ? moment(mean(), 2) : Math.abs(mean()));

  /** The function on the real line that has the value of {@code f} at the nearest whole number. */
  public static UserFunction steps(
      DoubleUnaryOperator f, boolean logarithmic, boolean mayOverflow, double lower, double upper) {
    DoubleUnaryOperator steps =
        x -> f.applyAsDouble(Math.min(Math.max(Math.rint(x), lower), upper) + 0.0);
    return new UserFunction(steps, logarithmic, true, mayOverflow, lower - 0.5, upper + 0.5);
  }

  /** Sums the masses of {@link #steps} between the whole or infinite bounds that it was given. */
  public MassLaw(UserFunction steps, double lower, double upper, double[] hints) {
    this.lower = lower;
    this.upper = upper;
    Scan scan = Scan.insistent(steps, hints);
    masses = new CheckedDensity(scan);
    double mode = Math.rint(scan.highestPoint());
    if (Math.abs(mode) > 0x1p52) {
      throw new IllegalArgumentException(
          "the mass function is highest at k = "
              + Text.of(mode)
              + ": its mass is infinite, or lies beyond 2^52");
    }
    boolean small = upper - lower < WHOLE_RANGE;
    first = small ? lower : Math.max(lower, mode - REACH);
    double last = small ? upper : Math.min(upper, mode + REACH);
    int n = (int) (last - first) + 1;
    window = new double[n];
    Arrays.setAll(window, i -> masses.integrand(first + i));
    double[] mirrored = Arrays.stream(hints).map(k -> -k).toArray();
    right = new MassTail(masses::integrand, last, upper, hints);
    left = new MassTail(k -> masses.integrand(-k), -first, -lower, mirrored);
    before = new double[n + 1];
    onwards = new double[n + 1];
    // Kahan's summation: a million plain additions would lose three digits.
    double[] lost = new double[2];
    before[0] = left.sum;
    onwards[n] = right.sum;
    for (int i = 0; i < n; i++) {
      before[i + 1] = add(before[i], window[i], lost, 0);
      onwards[n - 1 - i] = add(onwards[n - i], window[n - 1 - i], lost, 1);
    }
    total = before[n] + right.sum;
  }

  private static double add(double sum, double term, double[] lost, int which) {
    if (term == 0) {
      return sum;
    }
    double owed = term + lost[which];
    double next = Math.max(sum + owed, sum);
    lost[which] = owed - (next - sum);
    return next;
  }

  private double moment(double centre, int order) {
    double sum = right.moment(centre, order) + (order == 1 ? -1 : 1) * left.moment(-centre, order);
    for (int i = 0; i < window.length; i++) {
      double distance = first + i - centre;
      sum += window[i] * distance * (order == 1 ? 1 : distance);
    }
    return sum / total;
  }

  @Override
  public double logNormalizingConstant() {
    return masses.logScale + Elementary.log(total);
  }

  @Override
  public double cdfError() {
    return (left.error() + right.error()) / total;
  }

  @Override
  public double density(double x) {
    return x == Math.rint(x) ? masses.integrand(x) / total : 0;
  }

  @Override
  public double logDensity(double x) {
    return x == Math.rint(x)
        ? masses.logOfScaled(masses.finite(x)) - Elementary.log(total)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cdf(double x) {
    double k = Math.floor(x);
    if (k < first) {
      return left.above(-k - 1) / total;
    }
    return k - first < window.length ? before[(int) (k - first) + 1] / total : 1 - survival(k);
  }

  @Override
  public double survival(double x) {
    double k = Math.floor(x);
    if (k < first) {
      return 1 - cdf(k);
    }
    double above = k - first < window.length ? onwards[(int) (k - first) + 1] : right.above(k);
    return Math.min(above / total, 1);
  }

  @Override
  public double quantile(double p) {
    return OrderedDoubles.least(x -> cdf(x) >= p, lower, upper);
  }

  @Override
  public double inverseSurvival(double q) {
    return OrderedDoubles.least(x -> survival(x) <= q, lower, upper);
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }

  @Override
  public Kind kind() {
    return Kind.INTEGER;
  }
}
