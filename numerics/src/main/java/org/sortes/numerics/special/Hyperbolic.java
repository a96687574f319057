package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/** Hyperbolic functions that the JDK lacks. */
public final class Hyperbolic {
  private Hyperbolic() {}

  /** The inverse of sinh. */
  public static double asinh(double x) {
    double t = Math.abs(x);
    double value =
        t > 1e9 ? log(t) + Logarithms.LOG_2 : log1p(t + t * t / (1 + Math.sqrt(1 + t * t)));
    return Math.copySign(value, x);
  }

  /** Langevin's function coth x &minus; 1/x, for x &ge; 0. */
  public static double langevin(double x) {
    return x > 1 ? 1 / StrictMath.tanh(x) - 1 / x : x * lambertFraction(x * x);
  }

  /**
   * Lambert's fraction 1 / (3 + s / (5 + s / (7 + ...))) for |s| &le; 3. It is (x coth x &minus; 1)
   * / s for s = x<sup>2</sup>, and the same with cot for s = &minus;x<sup>2</sup>.
   */
  public static double lambertFraction(double s) {
    double denominator = 27;
    for (int odd = 25; odd >= 3; odd -= 2) {
      denominator = odd + s / denominator;
    }
    return 1 / denominator;
  }
}
