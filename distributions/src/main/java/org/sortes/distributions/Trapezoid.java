package org.sortes.distributions;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.logRatio;

import java.util.Optional;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.distributions.internal.continuous.TrapezoidQuantile;

/**
 * A density that rises in a straight line from a to b, is level to c, and falls to d. Upper tails
 * are lower tails of the mirror image, so that no probability is found by subtraction.
 */
public abstract class Trapezoid extends ContinuousDistribution {
  final double a;
  final double b;
  final double c;
  final double d;

  Trapezoid(double a, double b, double c, double d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  /** The area of the trapezoid of height 1. */
  private double area() {
    return 0.5 * (d - a) + 0.5 * (c - b);
  }

  @Override
  protected double pdf(double x) {
    if (x < b) {
      return (x - a) / (b - a) / area();
    }
    return (x > c ? (d - x) / (d - c) : 1) / area();
  }

  @Override
  protected double logPdf(double x) {
    if (x < b) {
      return logRatio(x - a, b - a) + logConstant();
    }
    return (x > c ? logRatio(d - x, d - c) : 0) + logConstant();
  }

  @Override
  protected double computeLogConstant() {
    return -log(area());
  }

  @Override
  protected double tail(double x, boolean upper) {
    return upper ? lowerTail(-x, -d, -c, -b, -a) : lowerTail(x, a, b, c, d);
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    double distance = upper ? d - x : x - a;
    double ramp = upper ? d - c : b - a;
    return distance < ramp
        ? logRatio(distance, ramp) + logRatio(distance, area()) - LOG_2
        : logRatio(distance - 0.5 * ramp, area());
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    return upper ? 0 - lowerQuantile(p, -d, -c, -b, -a) : lowerQuantile(p, a, b, c, d);
  }

  @Override
  public double lowerBound() {
    return a;
  }

  @Override
  public double upperBound() {
    return d;
  }

  @Override
  public double mean() {
    // The centres of the two triangles and the rectangle, measured from b.
    double rise = b - a;
    double top = c - b;
    double fall = d - c;
    return b
        + (top / area() * (top / 2)
            + 0.5 * fall / area() * (top + fall / 3)
            - 0.5 * rise / area() * (rise / 3));
  }

  @Override
  public double variance() {
    // Variances within and between the same three pieces, in units of the area.
    double rise = (b - a) / area();
    double top = (c - b) / area();
    double fall = (d - c) / area();
    double left = rise / 3 + top / 2;
    double right = fall / 3 + top / 2;
    double within = (rise * rise * rise + fall * fall * fall) / 36 + top * top * top / 12;
    double between =
        top * (rise * left * left + fall * right * right) / 2
            + rise * fall * (left + right) * (left + right) / 4;
    return area() * (within + between) * area();
  }

  @Override
  public double skewness() {
    return shapeMoments().skewness();
  }

  @Override
  public double excessKurtosis() {
    return shapeMoments().excessKurtosis();
  }

  @Override
  public double entropy() {
    return log(area()) + ((b - a) + (d - c)) / area() / 4;
  }

  private ShapeMoments shapeMoments() {
    double mean = moment(1, 0);
    return ShapeMoments.ofCentral(moment(2, mean), moment(3, mean), moment(4, mean));
  }

  /** E (U - centre)^order for U = (X - a) / (d - a), by integrating twice by parts. */
  private double moment(int order, double centre) {
    double riseEnd = (b - a) / (d - a);
    double fallStart = (c - a) / (d - a);
    double fall = powerQuotient(order + 2, fallStart - centre, 1 - centre);
    double rise = powerQuotient(order + 2, -centre, riseEnd - centre);
    return 2 * (fall - rise) / ((order + 1) * (order + 2) * (1 + fallStart - riseEnd));
  }

  /** (x^n - y^n) / (x - y), also where x = y. */
  private static double powerQuotient(int n, double x, double y) {
    return n == 1 ? 1 : x * powerQuotient(n - 1, x, y) + StrictMath.pow(y, n - 1);
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(b, c);
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.probability().map(new TrapezoidQuantile(a, b, c, d)));
  }

  private double lowerTail(double x, double start, double topStart, double topEnd, double end) {
    if (x < topStart) {
      return 0.5 * ((x - start) / (topStart - start)) * ((x - start) / area());
    }
    double rise = 0.5 * (topStart - start);
    if (x <= topEnd) {
      return (rise + (x - topStart)) / area();
    }
    double meanHeight = 0.5 + 0.5 * ((end - x) / (end - topEnd));
    return (rise + (topEnd - topStart) + (x - topEnd) * meanHeight) / area();
  }

  private double lowerQuantile(double p, double start, double topStart, double topEnd, double end) {
    double area = area();
    double rise = 0.5 * (topStart - start) / area;
    if (p < rise) {
      return start + (topStart - start) * Math.sqrt(p / rise);
    }
    double rest = p - rise - (topEnd - topStart) / area;
    if (rest <= 0) {
      return topStart + (p - rise) * area;
    }
    // The root of t - t^2 / (2 (end - topEnd)) = rest area, in the form that does not cancel.
    double twice = 2 * rest * area;
    return topEnd + twice / (1 + Math.sqrt(1 - twice / (end - topEnd)));
  }
}
