package org.sortes.gof.pvalue;

/** The lower tail of Shapiro and Wilk's W. The constants are those of Royston (1992, 1995). */
public final class RoystonApproximation {
  /** The largest n to which Royston fitted his polynomials; beyond it they drift away. */
  private static final int MAX_FITTED = 5000;

  private RoystonApproximation() {}

  /** P(W &le; w) for three or more normal values. */
  public static PValue tail(int n, double w) {
    if (n == 3) {
      return PValue.exact(6 / Math.PI * Math.asin(Math.sqrt(w)) - 2);
    }
    if (n <= MAX_FITTED) {
      return new PValue(royston(n, 1 - w), "Royston's approximation");
    }
    // n(1 - W) - ln ln n has a limit distribution (Verrill and Johnson 1987), so W is carried back.
    double growth = Math.log(Math.log(n) / Math.log(MAX_FITTED));
    double shortfall = Math.max(0, n * (1 - w) - growth) / MAX_FITTED;
    return new PValue(royston(MAX_FITTED, shortfall), "Royston's approximation, extended");
  }

  private static double royston(int n, double shortfall) {
    double y = Math.log(shortfall);
    if (n > 11) {
      double x = Math.log(n);
      double mean = polynomial(x, -1.5861, -0.31082, -0.083751, 0.0038915);
      return NormalScores.tail((y - mean) / Math.exp(polynomial(x, -0.4803, -0.082676, 0.0030302)));
    }
    double room = polynomial(n, -2.273, 0.459) - y;
    double mean = polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4);
    double sd = Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
    return room > 0 ? NormalScores.tail((-Math.log(room) - mean) / sd) : 0;
  }

  /** The polynomial with these coefficients, the constant first. */
  public static double polynomial(double x, double... coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
