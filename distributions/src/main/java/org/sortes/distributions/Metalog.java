package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.log1pExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.MetalogCurve;
import org.sortes.distributions.internal.continuous.StandardLogistic;
import org.sortes.numerics.quadrature.Quadrature;

/**
 * Keelin's (2016) metalog: a smooth distribution that passes exactly through given quantiles. Its
 * quantile function is &mu; + s ln(p / (1 &minus; p)), where &mu; and s are polynomials in p with
 * one coefficient for each point. With one bound, that is the logarithm of the distance from the
 * bound; with two, the log odds of the position between them.
 *
 * <p>Its spec lists {@code p: value} pairs, as in {@code metalog(0.1: 80, 0.5: 100, 0.9: 150,
 * lower=0)}. Not all points give a quantile function that rises throughout, and those are refused.
 * With one bound the other tail falls as a power, and moments can be infinite.
 *
 * @since 0.2.0
 */
public final class Metalog extends ContinuousDistribution {
  private static final int MAX_POINTS = 16;

  private final double[] probabilities;
  private final double[] values;
  private final double lower;
  private final double upper;
  private final MetalogCurve curve;

  private Metalog(double[] probabilities, double[] values, double lower, double upper) {
    this.probabilities = probabilities;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
    curve =
        MetalogCurve.through(probabilities, Arrays.stream(values).map(this::unbounded).toArray());
  }

  /**
   * Makes an unbounded metalog.
   *
   * @param probabilities from 2 to 16 probabilities in (0, 1), in rising order
   * @param values the quantile at each
   * @return the distribution
   * @throws IllegalArgumentException if no metalog passes through the points
   */
  public static Metalog of(double[] probabilities, double[] values) {
    return of(probabilities, values, -INFINITY, INFINITY);
  }

  /**
   * Makes a metalog with bounds.
   *
   * @param probabilities from 2 to 16 probabilities in (0, 1), in rising order
   * @param values the quantile at each, at most 1e300 in size
   * @param lower a bound below all the values, or negative infinity
   * @param upper a bound above all the values, or positive infinity
   * @return the distribution
   * @throws IllegalArgumentException if no metalog passes through the points
   */
  public static Metalog of(double[] probabilities, double[] values, double lower, double upper) {
    int n = (int) Require.whole("the number of points", probabilities.length, 2, MAX_POINTS);
    Require.whole("the number of values", values.length, n, n);
    double[] p = probabilities.clone();
    double[] x = values.clone();
    for (int i = 0; i < n; i++) {
      double before = i == 0 ? 0 : p[i - 1];
      if (!(p[i] > before && p[i] < 1)) {
        throw Require.outside(
            "in metalog(p: value, ...), p", p[i], "in (" + Text.of(before) + ", 1)");
      }
      String name = "the value at " + Text.of(p[i]);
      double below =
          i > 0 ? x[i - 1] : lower == -INFINITY ? lower : Limits.location("lower", lower);
      if (!(Limits.location(name, x[i]) > below)) {
        throw Require.outside(name, x[i], "above " + Text.of(below));
      }
    }
    if (upper != INFINITY) {
      Limits.ordered("the last value", x[n - 1], "upper", Limits.location("upper", upper));
    }
    Metalog metalog = new Metalog(p, x, lower, upper);
    OptionalDouble fall = metalog.curve.fall();
    if (fall.isPresent()) {
      double where = Math.rint(1000 * StandardLogistic.cdf(fall.getAsDouble())) / 1000;
      throw new IllegalArgumentException(
          "no metalog passes through these points: its quantile function would fall near p = "
              + Text.of(where)
              + "; give fewer points or a bound, or use piecewise");
    }
    return metalog;
  }

  /** {@return a copy of the probabilities} */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** {@return a copy of the quantiles at them} */
  public double[] values() {
    return values.clone();
  }

  /** Maps the support onto the whole line. */
  private double unbounded(double x) {
    if (lower == -INFINITY) {
      return upper == INFINITY ? x : -log(upper - x);
    }
    return upper == INFINITY ? log(x - lower) : logRatio(x - lower, upper - x);
  }

  /** The quantile at a logit. */
  private double at(double t) {
    double m = curve.at(t);
    if (lower == -INFINITY) {
      return upper == INFINITY ? m : upper - exp(-m);
    }
    if (upper == INFINITY) {
      return lower + exp(m);
    }
    double offset = scaledExp(upper - lower, -log1pExp(Math.abs(m)));
    return m < 0 ? lower + offset : upper - offset;
  }

  @Override
  protected double logPdf(double x) {
    if (x == lower || x == upper) {
      // Near a bound the cdf is the power 1 / slope of the distance from it.
      double slope = curve.slope(x == lower ? -INFINITY : INFINITY);
      return slope == 1
          ? logPdf(x == lower ? Math.nextUp(x) : Math.nextDown(x))
          : slope < 1 ? -INFINITY : INFINITY;
    }
    double t = curve.inverse(unbounded(x));
    double logStretch =
        (lower > -INFINITY ? log(x - lower) : 0)
            + (upper < INFINITY ? log(upper - x) : 0)
            - (upper - lower < INFINITY ? log(upper - lower) : 0);
    return StandardLogistic.logDensity(t) - log(curve.slope(t)) - logStretch;
  }

  @Override
  protected double tail(double x, boolean above) {
    double t = curve.inverse(unbounded(x));
    return StandardLogistic.cdf(above ? -t : t);
  }

  @Override
  protected double logFarTail(double x, boolean above) {
    double t = curve.inverse(unbounded(x));
    return -log1pExp(above ? t : -t);
  }

  @Override
  protected double inverseTail(double p, boolean above) {
    double t = StandardLogistic.quantile(p);
    return at(above ? -t : t);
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
    return tailSlope() < 1
        ? at(0) + unit() * moment(at(0), 1)
        : upper == INFINITY ? INFINITY : -INFINITY;
  }

  @Override
  public double variance() {
    return tailSlope() < 0.5 ? unit() * moment(mean(), 2) * unit() : INFINITY;
  }

  /** The reciprocal of the power of the heavy tail that one bound makes, or else 0. */
  private double tailSlope() {
    return (lower == -INFINITY) == (upper == INFINITY)
        ? 0
        : curve.slope(upper == INFINITY ? INFINITY : -INFINITY);
  }

  private double unit() {
    return values[values.length - 1] - values[0];
  }

  /** A moment about a centre, in the unit above, integrated over the logit. */
  private double moment(double centre, int order) {
    DoubleUnaryOperator integrand =
        t -> {
          double distance = at(t) - centre;
          // Where a heavy tail overflows, the curve is the logarithm of the distance.
          double logDistance =
              Double.isFinite(distance)
                  ? logRatio(Math.abs(distance), unit())
                  : Math.abs(curve.at(t)) - log(unit());
          return Math.copySign(
              exp(order * logDistance + StandardLogistic.logDensity(t)), order == 1 ? distance : 1);
        };
    double reach = 800 / (1 - order * tailSlope());
    return Quadrature.integrate(integrand, -reach, reach, 0);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(Arrays.stream(MetalogCurve.turns(this::logShape)).map(this::at).toArray());
  }

  /** The log density at a logit, less a constant. It needs no inverse of the curve. */
  private double logShape(double t) {
    double m = curve.at(t);
    double logStretch =
        lower == -INFINITY
            ? (upper == INFINITY ? 0 : -m)
            : upper == INFINITY ? m : StandardLogistic.logDensity(m);
    return StandardLogistic.logDensity(t) - log(curve.slope(t)) - logStretch;
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().logit().map(this::at));
  }

  @Override
  protected Spec toSpec() {
    Spec spec = Spec.of("metalog").withPairs(probabilities, values);
    spec = lower > -INFINITY ? spec.with("lower", lower) : spec;
    return upper < INFINITY ? spec.with("upper", upper) : spec;
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "metalog",
          "A smooth distribution through the given p: value quantiles",
          Parameter.other("lower"),
          Parameter.other("upper"));
    }

    @Override
    public boolean takesOperands() {
      return true;
    }

    @Override
    public Distribution create(Spec spec) {
      return of(
          spec.pairKeys(),
          spec.pairNumbers(),
          spec.has("lower") ? spec.number("lower") : -INFINITY,
          spec.has("upper") ? spec.number("upper") : INFINITY);
    }
  }
}
