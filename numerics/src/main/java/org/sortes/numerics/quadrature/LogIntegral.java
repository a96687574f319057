package org.sortes.numerics.quadrature;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.function.DoubleUnaryOperator;

/**
 * The logarithm of the integral over the whole line of a smooth, positive function, given by its
 * logarithm, that has its peaks and steep edges at one or two known places and falls away beyond
 * them. It keeps its relative accuracy, about 1e-13, where the integral underflows.
 *
 * <p>Panels grow threefold in width away from each place, and are halved until Gauss's rule agrees
 * with itself. That takes a few hundred evaluations, where {@link Quadrature}, which has to find
 * the peaks, takes thousands.
 */
public final class LogIntegral {
  /** Where the integrand changes quickly, and over what distance. */
  public record Feature(double centre, double width) {}

  private static final GaussLegendre RULE = GaussLegendre.of(10);

  /** A part below e^-42 of the whole changes no bit of it. */
  private static final double LOG_NEGLIGIBLE = -42;

  /** Beyond this, the logarithm of the peak is that of the integral to twelve digits. */
  private static final double HUGE = 1e14;

  private static final int MAX_HALVINGS = 7;
  private static final int MAX_PANELS = 200;

  private final DoubleUnaryOperator logF;
  private final double logUnit;
  private final double tolerance;
  private double sum;

  private LogIntegral(DoubleUnaryOperator logF, double logUnit) {
    this.logF = logF;
    this.logUnit = logUnit;
    // A rule is far better than its difference from a coarser one, down to the rounding of logF.
    tolerance = 1e-11 + 16 * Math.ulp(logUnit);
  }

  /** Integrates exp(logF). Its greatest value must be near that at one of the two centres. */
  public static double of(DoubleUnaryOperator logF, Feature first, Feature second) {
    double atFirst = logF.applyAsDouble(first.centre);
    double atSecond = logF.applyAsDouble(second.centre);
    double peak = Math.max(atFirst, atSecond);
    if (!(Math.abs(peak) < HUGE)) {
      return peak;
    }
    LogIntegral integral = new LogIntegral(logF, peak);
    // The higher goes first, so that the sum so far tells what is negligible.
    integral.addAround(atFirst >= atSecond ? first : second, atFirst >= atSecond ? second : first);
    integral.addAround(atFirst >= atSecond ? second : first, atFirst >= atSecond ? first : second);
    return peak + log(integral.sum);
  }

  private void addAround(Feature own, Feature other) {
    double distance = other.centre - own.centre;
    double width = Math.min(own.width, other.width + Math.abs(distance));
    double step = 2 * Math.max(width, Math.ulp(own.centre));
    double inwards = distance == 0 ? (sum == 0 ? 1 : -1) : Math.signum(distance);
    march(own.centre, -inwards * step, -inwards * Double.POSITIVE_INFINITY);
    march(own.centre, inwards * step, 0.5 * (own.centre + other.centre));
  }

  private void march(double start, double firstStep, double end) {
    double from = start;
    double step = firstStep;
    double atFrom = logF.applyAsDouble(from);
    for (int i = 0; i < MAX_PANELS && from != end; i++, step *= 3) {
      double to = step > 0 ? Math.min(start + step, end) : Math.max(start + step, end);
      double atTo = logF.applyAsDouble(to);
      if (Math.max(atFrom, atTo) - logUnit + log(Math.abs(to - from)) > log(sum) + LOG_NEGLIGIBLE) {
        double a = Math.min(from, to);
        double b = Math.max(from, to);
        add(a, b, RULE.integrate(this::scaled, a, b), MAX_HALVINGS);
      } else if (Double.isInfinite(end)) {
        return;
      }
      from = to;
      atFrom = atTo;
    }
  }

  private void add(double a, double b, double whole, int halvings) {
    double middle = 0.5 * (a + b);
    double left = RULE.integrate(this::scaled, a, middle);
    double right = RULE.integrate(this::scaled, middle, b);
    if (halvings > 0 && Math.abs(left + right - whole) > tolerance * (sum + left + right)) {
      add(a, middle, left, halvings - 1);
      add(middle, b, right, halvings - 1);
    } else {
      sum += left + right;
    }
  }

  private double scaled(double t) {
    return exp(logF.applyAsDouble(t) - logUnit);
  }
}
