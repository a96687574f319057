package org.sortes.processes.rate;

import org.sortes.numerics.quadrature.Chebyshev;

/** A rate on one interval as a Chebyshev series, with its integral and the inverse of that. */
final class Panel {
  /** Bisection alone would be done by then. */
  private static final int MAX_ITERATIONS = 60;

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
    primitive = Chebyshev.antiderivative(series, 2);
    primitive[0] = -Chebyshev.valueAt(primitive, -1);
    mass = Math.max(0, half * Chebyshev.valueAt(primitive, 1));
  }

  double rateAt(double time) {
    return Chebyshev.valueAt(series, (time - start) / half - 1);
  }

  double massAt(double time) {
    return Math.max(
        0, Math.min(mass, half * Chebyshev.valueAt(primitive, (time - start) / half - 1)));
  }

  /** The time at which an amount below the mass has built up: Newton's method in a bracket. */
  double timeAt(double amount) {
    double low = -1;
    double high = 1;
    double x = 2 * (amount / mass) - 1;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double excess = Chebyshev.valueAt(primitive, x) - amount / half;
      double step = excess / Chebyshev.valueAt(series, x);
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
