package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.sinPi;
import static org.sortes.numerics.special.Logarithms.log1mExp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sortes.distributions.internal.discrete.PowerSum;

/**
 * The skewness and excess kurtosis of the shapes that several families share. Both are NaN where
 * the variance is infinite, and otherwise infinite where they diverge.
 */
public record ShapeMoments(double skewness, double excessKurtosis) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final ShapeMoments UNDEFINED = new ShapeMoments(Double.NaN, Double.NaN);

  /** Each series is used where its terms fall at least as fast as 0.2^n. */
  private static final int TERMS = 30;

  /** A power nearer to zero has the same moments, to rounding, and its own would underflow. */
  private static final double LEAST_POWER = 1e-30;

  /** Likewise for a greater shape. */
  private static final double GREATEST_SHAPE = 1e40;

  /** Of a beta variable. */
  public static ShapeMoments ofBeta(double a, double b) {
    double sum = a + b;
    double d = (b - a) / Math.sqrt(a) / Math.sqrt(b);
    return new ShapeMoments(
        2 * d * (Math.sqrt(sum + 1) / (sum + 2)),
        6 * (d / (sum + 3) * d * ((sum + 1) / (sum + 2)) - 1 / (sum + 3)));
  }

  /** Of (exp(shape E) &minus; 1) / shape, for a standard exponential E. */
  public static ShapeMoments ofGeneralizedPareto(double shape) {
    double second = 1 - 2 * shape;
    double third = 1 - 3 * shape;
    double fourth = 1 - 4 * shape;
    if (second <= 0) {
      return UNDEFINED;
    }
    return new ShapeMoments(
        third > 0 ? 2 * ((1 + shape) / third) * Math.sqrt(second) : INFINITY,
        fourth > 0
            ? 3 * (second / third) * (shape / fourth * (2 * shape + 1) + 3 / fourth) - 3
            : INFINITY);
  }

  /** Of G<sup>power</sup>, for a gamma variable G. A power of zero is the limit from its side. */
  public static ShapeMoments ofGammaPower(double shape, double power) {
    double a = Math.min(shape, GREATEST_SHAPE);
    double h = Math.copySign(Math.max(Math.abs(power), LEAST_POWER), power);
    double ratio = -h / a;
    if (Math.abs(ratio) < 0.05 && h * h < 0.01 * a) {
      // The derivatives of ln Gamma are Hurwitz's zeta function.
      return ofSeries(n -> StrictMath.pow(ratio, n) * PowerSum.relativeToInfinity(a, n) / n);
    }
    return ofSpreads(
        GammaPowers.logSpread(a, h),
        GammaPowers.logSpread(a + h, h),
        GammaPowers.logSpread(a + 2 * h, h));
  }

  /** Of a positive X, from the second differences of ln E X^j about j = 1, 2 and 3. */
  private static ShapeMoments ofSpreads(double first, double second, double third) {
    return ofLogMoments(first, 2 * first + second, 3 * first + 2 * second + third);
  }

  /** Of exp(L / shape), for a standard logistic L: a quotient of two powers of exponentials. */
  public static ShapeMoments ofLogLogistic(double shape) {
    double h = Math.max(1 / shape, LEAST_POWER);
    if (h < 0.05) {
      return ofSeries(n -> n % 2 == 0 ? 2 * StrictMath.pow(h, n) * zeta(n) / n : 0);
    }
    // E exp(j h L) = j pi h / sin(j pi h).
    return ofCumulantFunction(
        j -> j < shape ? log(j * Math.PI * h / sinPi(Math.min(j, shape - j) * h)) : INFINITY);
  }

  /** Of exp(span U), for a standard uniform U. */
  public static ShapeMoments ofLogUniform(double span) {
    if (span < 0.3) {
      // ln(sinh z / z) is the sum over even n of -2 zeta(n) (iz / pi)^n / n, at z = span / 2.
      double z = span / (2 * Math.PI);
      return ofSeries(
          n -> n % 2 == 0 ? (n % 4 == 0 ? -2 : 2) * StrictMath.pow(z, n) * zeta(n) / n : 0);
    }
    return ofCumulantFunction(j -> log1mExp(-j * span) - log(j * span));
  }

  /**
   * Of (E / G)<sup>power</sup>, for a standard exponential E, a gamma variable G and a power above
   * 0.
   */
  public static ShapeMoments ofExponentialOverGamma(double shape, double power) {
    double h = Math.max(power, LEAST_POWER);
    double[] spreads = new double[3];
    Arrays.setAll(
        spreads,
        j -> GammaPowers.logSpread(1 + j * h, h) + GammaPowers.logSpread(shape - j * h, -h));
    return spreads[0] > 0.01
        ? ofSpreads(spreads[0], spreads[1], spreads[2])
        : ofGammaPower(1, h)
            .timesGammaPower(1 / Math.sqrt(expm1(GammaPowers.logSpread(1, h))), shape, -h);
  }

  /** Of a gamma variable. */
  public static ShapeMoments ofGamma(double shape) {
    return new ShapeMoments(2 / Math.sqrt(shape), 6 / shape);
  }

  /** Of a noncentral chi-squared variable, from its cumulants 2^(n-1) (n-1)! (df + n ncp). */
  public static ShapeMoments ofNoncentralChiSquared(double df, double ncp) {
    double variance = 2 * (df + 2 * ncp);
    return new ShapeMoments(
        8 * ((df + 3 * ncp) / variance) / Math.sqrt(variance),
        48 * ((df + 4 * ncp) / variance) / variance);
  }

  /**
   * Of X G<sup>power</sup>, for an X of this shape and an independent gamma variable G.
   *
   * @param offset the mean of X over its standard deviation
   */
  public ShapeMoments timesGammaPower(double offset, double shape, double power) {
    // With X = offset + Y and G^power in proportion to B = 1 + cW, for standardised Y and W, the
    // product less its mean is YB + dW, where d = c offset.
    ShapeMoments w = ofGammaPower(shape, power);
    double c = Math.sqrt(expm1(GammaPowers.logSpread(shape, power)));
    double d = c * offset;
    double w3 = w.skewness;
    double w4 = w.excessKurtosis + 3;
    if (!Double.isFinite(w3)) {
      return w;
    }
    // Dividing by this keeps the powers of a large d from overflowing.
    double unit = Math.max(1, Math.abs(d));
    double y = 1 / unit;
    d /= unit;
    double third =
        y * y * y * skewness * (1 + c * c * (3 + c * w3))
            + 3 * y * y * d * c * (2 + c * w3)
            + d * d * d * w3;
    double fourth =
        y * y * y * y * (excessKurtosis + 3) * (1 + c * c * (6 + c * (4 * w3 + c * w4)))
            + 4 * y * y * y * skewness * d * c * (3 + c * (3 * w3 + c * w4))
            + 6 * y * y * d * d * (1 + c * (2 * w3 + c * w4))
            + d * d * d * d * w4;
    return ofCentral(y * y * (1 + c * c) + d * d, third, w4 < INFINITY ? fourth : INFINITY);
  }

  private static double zeta(int n) {
    return PowerSum.relativeToInfinity(1, n);
  }

  /** Of a positive X, from ln E X^j for j = 1 to 4, less any multiple of j. */
  private static ShapeMoments ofCumulantFunction(IntToDoubleFunction logMoment) {
    double first = logMoment.applyAsDouble(1);
    return ofLogMoments(
        logMoment.applyAsDouble(2) - 2 * first,
        logMoment.applyAsDouble(3) - 3 * first,
        logMoment.applyAsDouble(4) - 4 * first);
  }

  /**
   * Of a positive X, from ln E (X / E X)<sup>j</sup> for j = 2, 3 and 4. The kurtosis loses a digit
   * for each power of ten by which the first of them is below 1.
   */
  private static ShapeMoments ofLogMoments(double second, double third, double fourth) {
    if (!(second < INFINITY)) {
      return UNDEFINED;
    } else if (second > 80) {
      // The highest moment is all that counts, and may overflow by itself.
      return new ShapeMoments(exp(third - 1.5 * second), exp(fourth - 2 * second));
    }
    double variance = expm1(second);
    return ofCentral(
        variance,
        expm1(third) - 3 * variance,
        fourth < INFINITY ? expm1(fourth) - 4 * expm1(third) + 6 * variance : INFINITY);
  }

  /**
   * Of a positive X that varies little, from the coefficients of s^n in ln E X^s for n &ge; 2. The
   * central moments are differences at s = 0 of m(s) = E (X / E X)^s. Taken term by term in the
   * power series of m, they do not cancel.
   */
  private static ShapeMoments ofSeries(IntToDoubleFunction coefficient) {
    double[] log = new double[TERMS + 1];
    for (int n = TERMS; n >= 2; n--) {
      log[n] = coefficient.applyAsDouble(n);
      log[1] -= log[n];
    }
    double[] series = new double[TERMS + 1];
    series[0] = 1;
    // The r-th differences of s^n at 0, and their sums over the series.
    double[] differences = {1, 0, 0, 0, 0};
    double[] central = new double[5];
    for (int n = 1; n <= TERMS; n++) {
      for (int k = 1; k <= n; k++) {
        series[n] += k * log[k] * series[n - k] / n;
      }
      for (int r = 4; r >= 1; r--) {
        differences[r] = r * (differences[r] + differences[r - 1]);
        central[r] += series[n] * differences[r];
      }
      differences[0] = 0;
    }
    return ofCentral(central[2], central[3], central[4]);
  }

  /** From the second, third and fourth central moments. */
  public static ShapeMoments ofCentral(double variance, double third, double fourth) {
    return new ShapeMoments(
        third / variance / Math.sqrt(variance), fourth / variance / variance - 3);
  }
}
