package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.numerics.special.Logarithms.logRatio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sortes.numerics.OrderedDoubles;

/**
 * The unbounded metalog's quantile as a function of t = logit p: M = &mu;(c) + s(c) t, with
 * polynomials &mu; and s in c = p &minus; 1/2. Keelin (2016) takes the terms in the order 1, t, ct,
 * c, c<sup>2</sup>, c<sup>2</sup>t, c<sup>3</sup>, c<sup>3</sup>t, and so on.
 */
public final class MetalogCurve {
  /** A pivot or a coefficient this far below its scale is a rounding of zero. */
  private static final double ROUNDING = 1e-12;

  /** Beyond this logit, c is 1/2 to a rounding and M is a straight line. */
  private static final double STRAIGHT = 45;

  private static final double STEP = 0.05;

  private final double[] location;
  private final double[] scale;

  private MetalogCurve(double[] location, double[] scale) {
    this.location = location;
    this.scale = scale;
  }

  /**
   * The curve with one term for each point. Probabilities that are symmetric about 1/2 leave the
   * 7th, 11th and 15th term undetermined, and then the next term takes the place of the last.
   *
   * @throws IllegalArgumentException if no such curve passes through the points
   */
  public static MetalogCurve through(double[] probabilities, double[] values) {
    int n = values.length;
    for (int last = n - 1; last <= n; last++) {
      double[][] system = new double[n][n + 1];
      for (int i = 0; i < n; i++) {
        double p = probabilities[i];
        for (int j = 0; j < n; j++) {
          int term = j == n - 1 ? last : j;
          system[i][j] =
              StrictMath.pow(2 * p - 1, degree(term)) * (hasLogit(term) ? logRatio(p, 1 - p) : 1);
        }
        system[i][n] = values[i] - values[0];
      }
      if (eliminate(system)) {
        double[] location = new double[n / 2 + 1];
        double[] scale = new double[n / 2 + 1];
        for (int j = 0; j < n; j++) {
          int term = j == n - 1 ? last : j;
          (hasLogit(term) ? scale : location)[degree(term)] = system[j][n] / system[j][j];
        }
        location[0] += values[0];
        double range = values[n - 1] - values[0];
        if (Arrays.stream(scale).allMatch(s -> Math.abs(s) < ROUNDING * range)) {
          // The points lie on a polynomial, as a uniform's do. Its tails get a rounding's length.
          Arrays.fill(scale, 0);
          scale[0] = Math.ulp(range);
        }
        return new MetalogCurve(location, scale);
      }
    }
    throw new IllegalArgumentException(
        "the probabilities are too close together to determine a metalog");
  }

  private static int degree(int term) {
    return term / 2;
  }

  private static boolean hasLogit(int term) {
    return degree(term) == 1 ? term == 2 : term % 2 == 1;
  }

  /** Gauss and Jordan's elimination with row exchanges. Returns false if the system is singular. */
  private static boolean eliminate(double[][] rows) {
    int n = rows.length;
    for (int j = 0; j < n; j++) {
      int column = j;
      Arrays.sort(rows, j, n, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      if (Math.abs(rows[j][j]) < ROUNDING) {
        return false;
      }
      for (int i = 0; i < n; i++) {
        double factor = i == j ? 0 : rows[i][j] / rows[j][j];
        for (int k = j; k <= n; k++) {
          rows[i][k] -= factor * rows[j][k];
        }
      }
    }
    return true;
  }

  /** M at a logit. The polynomials are kept in 2c = tanh(t/2). */
  public double at(double t) {
    double y = tanhOfHalf(t);
    return value(location, y) + value(scale, y) * t;
  }

  /** The derivative of M by the logit. */
  public double slope(double t) {
    double y = tanhOfHalf(t);
    double weight = 2 * exp(StandardLogistic.logDensity(t));
    return value(scale, y)
        + (weight == 0 ? 0 : weight * (derivative(location, y) + derivative(scale, y) * t));
  }

  /** The logit at which M is m. */
  public double inverse(double m) {
    return OrderedDoubles.least(t -> at(t) >= m, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** The logits at which a smooth function of the curve turns, each refined from a grid. */
  public static double[] turns(DoubleUnaryOperator f) {
    DoubleStream.Builder turns = DoubleStream.builder();
    double here = f.applyAsDouble(-STRAIGHT);
    double rise = 0;
    for (double t = -STRAIGHT; t < STRAIGHT; t += STEP) {
      double after = f.applyAsDouble(t + STEP);
      if (Math.abs(after - here) > ROUNDING * (1 + Math.abs(t))) {
        double sign = Math.signum(rise);
        if (sign * (after - here) < 0) {
          turns.add(Mode.between(u -> sign * f.applyAsDouble(u), t - 2 * STEP, t + STEP));
        }
        rise = after - here;
      }
      here = after;
    }
    return turns.build().toArray();
  }

  /**
   * A logit at which M does not rise, if there is one. Each dip of the slope on a grid is refined.
   */
  public OptionalDouble fall() {
    double before = Double.POSITIVE_INFINITY;
    double here = slope(-STRAIGHT);
    for (double t = -STRAIGHT; t < STRAIGHT; t += STEP) {
      double after = slope(t + STEP);
      double least =
          here < before && here <= after ? Mode.between(u -> -slope(u), t - STEP, t + STEP) : t;
      if (!(slope(least) > 0)) {
        return OptionalDouble.of(least);
      }
      before = here;
      here = after;
    }
    return OptionalDouble.empty();
  }

  private static double tanhOfHalf(double t) {
    double drop = expm1(-Math.abs(t));
    return Math.copySign(drop / (2 + drop), t);
  }

  private static double value(double[] coefficients, double y) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * y + coefficients[k];
    }
    return sum;
  }

  private static double derivative(double[] coefficients, double y) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 1; k--) {
      sum = sum * y + k * coefficients[k];
    }
    return sum;
  }
}
