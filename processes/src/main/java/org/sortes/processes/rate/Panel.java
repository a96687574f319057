package org.sortes.processes.rate;

import java.util.Arrays;

/** A rate on one interval as a Chebyshev series, with its integral and the inverse of that. */
final class Panel {
  /** The degree of the interpolant, which has one node more. */
  static final int DEGREE = 16;

  /** Bisection alone would be done by then. */
  private static final int MAX_ITERATIONS = 60;

  /** cos(πk/DEGREE) over a whole turn. */
  private static final double[] COSINES = new double[2 * DEGREE];

  static {
    Arrays.setAll(COSINES, k -> StrictMath.cos(Math.PI * k / DEGREE));
  }

  final double start;
  final double end;
  final double mass;

  private final double half;
  private final double[] series;

  /** The series of the integral from the start, on [-1, 1]. */
  private final double[] primitive;

  Panel(double start, double end, double[] series) {
    this.start = start;
    this.end = end;
    this.series = series;
    half = (end - start) / 2;
    primitive = new double[series.length + 1];
    for (int k = 1; k < primitive.length; k++) {
      double below = k == 1 ? 2 * series[0] : series[k - 1];
      primitive[k] = (below - (k + 1 < series.length ? series[k + 1] : 0)) / (2 * k);
    }
    primitive[0] = -sum(primitive, -1);
    mass = Math.max(0, half * sum(primitive, 1));
  }

  /** Where node j lies, as a fraction of the interval. The first and last are its ends. */
  static double node(int j) {
    return (1 + COSINES[j]) / 2;
  }

  /** The series through the values at the nodes: a discrete cosine transform. */
  static double[] series(double[] values) {
    double[] series = new double[DEGREE + 1];
    for (int k = 0; k <= DEGREE; k++) {
      double sum = 0;
      for (int j = 0; j <= DEGREE; j++) {
        sum += (j % DEGREE == 0 ? 0.5 : 1) * values[j] * COSINES[j * k % (2 * DEGREE)];
      }
      series[k] = sum * (k % DEGREE == 0 ? 1 : 2) / DEGREE;
    }
    return series;
  }

  /** Clenshaw's recurrence. */
  private static double sum(double[] series, double x) {
    double next = 0;
    double afterNext = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double term = series[k] - afterNext + 2 * x * next;
      afterNext = next;
      next = term;
    }
    return series[0] - afterNext + x * next;
  }

  double rateAt(double time) {
    return sum(series, (time - start) / half - 1);
  }

  double massAt(double time) {
    return Math.max(0, Math.min(mass, half * sum(primitive, (time - start) / half - 1)));
  }

  /** The time at which an amount below the mass has built up: Newton's method in a bracket. */
  double timeAt(double amount) {
    double low = -1;
    double high = 1;
    double x = 2 * (amount / mass) - 1;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double excess = sum(primitive, x) - amount / half;
      double step = excess / sum(series, x);
      if (Math.abs(step) < 1e-9) { // The error after this step is near its square.
        x -= step;
        break;
      }
      if (excess < 0) {
        low = x;
      } else {
        high = x;
      }
      x = x - step > low && x - step < high ? x - step : (low + high) / 2;
    }
    return Math.max(start, Math.min(end, start + half * (x + 1)));
  }
}
