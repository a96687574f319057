package org.sortes.gof.pvalue;

import java.util.function.DoubleUnaryOperator;

/**
 * The sums over 0 &le; j &lt; n - nd that give the chance of the empirical distribution function
 * passing one straight boundary. The cost does not grow with n: a long sum is taken term by term at
 * its two ends, and as an integral between them, where its terms vary slowly.
 */
final class FirstPassage {
  /** How many terms are added singly at each end of a long sum. */
  private static final int END = 256;

  /** A term, from j and n - j. Both are given because either may be tiny beside n. */
  private interface Term {
    double at(double j, double rest);
  }

  private FirstPassage() {}

  /** P(D+ &ge; d), by the formula of Birnbaum and Tingey (1951). */
  static double smirnov(long n, double d) {
    if (d <= 0) {
      return 1;
    }
    double m = n * d;
    return sum(n, d, (j, rest) -> m / (m + j) * SaddlePoint.binomial(j, rest, m));
  }

  /**
   * Stephens's (1965) formula for P(V &ge; v), Kuiper's statistic. It is exact from v = 1/2 up, and
   * otherwise has a relative error near 4 exp(-6nv^2).
   */
  static double kuiper(long n, double v) {
    double m = n * v;
    return sum(
        n,
        v,
        (j, rest) -> {
          double s = j / (double) n;
          double y = v + s;
          double above = (rest - m) / n;
          // His cubic in j, with the terms that cancel taken out.
          double cubic = m * v * v + s * v * (2 * y - 3) - 2 * s * above / n;
          return cubic / (y * y * y * above) * SaddlePoint.binomial(j, rest, m);
        });
  }

  private static double sum(long n, double d, Term term) {
    // Massart's bound exp(-2nd^2) underflows beyond this.
    if (d >= 1 || n * d * d > 380) {
      return 0;
    }
    long leastRest = (long) (n * d) + 1;
    long count = n - leastRest + 1;
    double sum = 0;
    if (count <= 8 * END) {
      for (long j = 0; j < count; j++) {
        sum += term.at((double) j, (double) (n - j));
      }
      return sum;
    }
    DoubleUnaryOperator fromLeft = i -> term.at(i, n - i);
    DoubleUnaryOperator fromRight = i -> term.at(count - 1 - i, leastRest + i);
    double length = count - 2.0 * END;
    // The trapezoidal rule in s = logit(position). The peak is about 1/(d sqrt n) wide in s.
    double step = Math.min(0.25, 0.7 / (d * Math.sqrt((double) n)));
    int steps = (int) ((Math.log(length) + 32) / step);
    for (int k = -steps; k <= steps; k++) {
      double left = length / (1 + Math.exp(-k * step));
      double right = length / (1 + Math.exp(k * step));
      sum += term.at(END - 0.5 + left, END - 0.5 + leastRest + right) * left * right;
    }
    return sum * step / length + end(fromLeft) + end(fromRight);
  }

  /** The terms at one end, and Euler and Maclaurin's correction where the integral takes over. */
  private static double end(DoubleUnaryOperator term) {
    double sum = (term.applyAsDouble(END) - term.applyAsDouble(END - 1)) / 24;
    for (int i = 0; i < END; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }
}
