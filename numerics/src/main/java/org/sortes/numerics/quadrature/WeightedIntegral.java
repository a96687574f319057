package org.sortes.numerics.quadrature;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The integral or sum of a function times a density.
 *
 * <p>Whether it converges is decided far out, where the density has underflowed or the function has
 * overflowed, and their product would be a plausible zero. So there they are multiplied as
 * logarithms, and each is {@linkplain Continuation continued} beyond the point where it fails.
 */
public final class WeightedIntegral {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Far enough above underflow that a density has all its digits. */
  private static final double TINY = 1e-290;

  /** An integral that is less certain than this, beside that of its size, is not given. */
  private static final double WORST_ERROR = 1e-4;

  /** The logarithm of the share of an integral that may lie where it cannot be seen: 1e-10. */
  private static final double LOG_NEGLIGIBLE = -23;

  /** A density that ends this many spreads out, or this low, has been cut off by arithmetic. */
  private static final double FAR = 1e12;

  private static final double LOG_LOW = -600;

  /** An integral that could not be found, and may be infinite. */
  public static final class Unresolved extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Unresolved(String message) {
      super(message);
    }
  }

  /**
   * A density, or a mass function on whole numbers.
   *
   * @param plain its values
   * @param log their logarithms
   * @param lower the lower end of its support
   * @param upper the upper end
   * @param centre a point in its body; for a mass function a whole number
   * @param spread the size of its body; 1 for a mass function
   * @param whole whether it is a mass function
   */
  public record Density(
      DoubleUnaryOperator plain,
      DoubleUnaryOperator log,
      double lower,
      double upper,
      double centre,
      double spread,
      boolean whole) {}

  private final Density density;
  private final DoubleUnaryOperator g;
  private final List<Ray> rays = new ArrayList<>();
  private final List<Continuation> ofDensity = new ArrayList<>();
  private final List<Continuation> ofFunction = new ArrayList<>();
  private double sum;
  private double size;
  private double error;

  private WeightedIntegral(Density density, DoubleUnaryOperator g) {
    this.density = density;
    this.g = g;
    for (int side = -1; side <= 1; side += 2) {
      double bound = side < 0 ? density.lower : density.upper;
      if (Double.isInfinite(bound)) {
        follow(new Ray(density.centre, side * density.spread, false, density.whole));
      }
      if (!density.whole && density.lower <= 0 && density.upper >= 0 && bound != 0) {
        follow(new Ray(0, side * Math.min(density.spread, Math.abs(bound)) / 2, true, false));
      }
    }
  }

  /**
   * The integral of g times a density, whose peaks and jumps are near the {@code breaks}. It is
   * infinite if it diverges, and NaN if it does so with both signs.
   *
   * @throws Unresolved if neither its value nor its divergence can be shown
   */
  public static double integrate(Density density, DoubleUnaryOperator g, double... breaks) {
    WeightedIntegral integral = new WeightedIntegral(density, g);
    double divergence = integral.divergence();
    if (divergence != 0) {
      return divergence;
    }
    integral.add(integral::product, density.lower, density.upper, breaks);
    return integral.result();
  }

  /**
   * The sum of g times a mass function. The terms from {@code first} to {@code last} are added one
   * by one. Any others that matter are joined by straight lines and integrated, which gives their
   * sum and half the term at which they start.
   */
  public static double sum(
      Density mass, DoubleUnaryOperator g, double first, double last, double... breaks) {
    WeightedIntegral total = new WeightedIntegral(mass, g);
    double divergence = total.divergence();
    if (divergence != 0) {
      return divergence;
    }
    double lost = 0;
    for (int i = 0; i <= last - first; i++) {
      // Kahan's summation.
      double term = total.product(first + i);
      double next = total.sum + (term + lost);
      lost = Double.isFinite(next) ? (term + lost) - (next - total.sum) : 0;
      total.sum = next;
      total.size += Math.abs(term);
    }
    if (first > mass.lower && total.mattersBeyond(first, -1)) {
      total.sum -= total.product(first) / 2;
      total.add(total::joined, mass.lower - 1, first, breaks);
    }
    if (last < mass.upper && total.mattersBeyond(last, 1)) {
      total.sum -= total.product(last) / 2;
      total.add(total::joined, last, mass.upper + 1, breaks);
    }
    return total.result();
  }

  private boolean mattersBeyond(double edge, int side) {
    for (double step = 1; step < 1e300; step *= 4) {
      if (Math.abs(term(edge + side * step)) * step > 1e-20 * size) {
        return true;
      }
    }
    return false;
  }

  private double term(double k) {
    return k < density.lower || k > density.upper ? 0 : product(k);
  }

  private double joined(double x) {
    double k = Math.floor(x);
    return x == k ? term(k) : term(k) * (k + 1 - x) + term(k + 1) * (x - k);
  }

  private void follow(Ray ray) {
    if (!(ray.end() > 0x1p32)) {
      return;
    }
    rays.add(ray);
    double start = ray.point(1);
    double end = ray.point(ray.end());
    DoubleUnaryOperator logF = density.log;
    if (logF.applyAsDouble(end) == -INFINITY && logF.applyAsDouble(start) > -INFINITY) {
      double last = Continuation.lastWhere(x -> logF.applyAsDouble(x) > -INFINITY, ray);
      double logLast = logF.applyAsDouble(ray.point(last));
      if (last > FAR || logLast + log(density.spread) < LOG_LOW) {
        // The last values before an underflow have few digits.
        double sound = Continuation.lastWhere(x -> logF.applyAsDouble(x) > logLast + 40, ray);
        Continuation tail = Continuation.of(logF, ray, sound);
        ofDensity.add(
            tail.isKnown() ? tail : new Continuation(ray, last, logLast, Double.NaN, false));
      }
    }
    if (!Double.isFinite(g.applyAsDouble(end)) && Double.isFinite(g.applyAsDouble(start))) {
      double last = Continuation.lastWhere(x -> Double.isFinite(g.applyAsDouble(x)), ray);
      ofFunction.add(Continuation.of(x -> log(Math.abs(g.applyAsDouble(x))), ray, last));
    }
  }

  private static @Nullable Continuation covering(List<Continuation> continuations, double x) {
    for (Continuation continuation : continuations) {
      if (continuation.covers(x)) {
        return continuation;
      }
    }
    return null;
  }

  private double product(double x) {
    double f = density.plain.applyAsDouble(x);
    double value = f >= TINY ? g.applyAsDouble(x) : Double.NaN;
    if (Double.isFinite(value) && covering(ofDensity, x) == null) {
      return value == 0 ? 0 : value * f;
    }
    double log = logProduct(x);
    return log == -INFINITY ? 0 : sign(x) * exp(log);
  }

  private double logProduct(double x) {
    Continuation tail = covering(ofDensity, x);
    double logF = tail == null ? density.log.applyAsDouble(x) : tail.logAt(x);
    if (logF == -INFINITY) {
      return logF;
    }
    Continuation growth = covering(ofFunction, x);
    return logF + (growth == null ? log(Math.abs(g.applyAsDouble(x))) : growth.logAt(x));
  }

  private double sign(double x) {
    Continuation growth = covering(ofFunction, x);
    return Math.signum(g.applyAsDouble(growth == null ? x : growth.edge()));
  }

  /** The logarithm of the integral over one e-fold of the distance. */
  private double logShare(Ray ray, double t) {
    double x = ray.point(ray.usable(t));
    return logProduct(x) + log(Math.abs(x - ray.origin()));
  }

  /** The sum of the infinite tails: those that hold as much in their last octaves as before. */
  private double divergence() {
    double infinite = 0;
    for (Ray ray : rays) {
      double far = ray.point(ray.end());
      double near = ray.point(ray.usable(ray.end() * 0x1p-16));
      // The difference comes first, as a huge logarithm would swallow the widths.
      double growth = logProduct(far) - logProduct(near);
      if (growth + log((far - ray.origin()) / (near - ray.origin())) >= -1e-8) {
        infinite += sign(far) * INFINITY;
      }
    }
    return infinite;
  }

  private void add(DoubleUnaryOperator f, double from, double to, double[] breaks) {
    Partition partition = Quadrature.partition(f, from, to, breaks);
    if (partition.relativeError() > WORST_ERROR || Double.isInfinite(partition.integral())) {
      // Breaks far out put off the point from which the tails are taken for powers.
      double[] more =
          DoubleStream.concat(Arrays.stream(breaks), DoubleStream.of(-0x1p930, 0x1p930)).toArray();
      partition = Quadrature.partition(f, from, to, more);
    }
    sum += partition.integral();
    size += partition.size();
    error += partition.size() > 0 ? partition.relativeError() * partition.size() : 0;
  }

  private double result() {
    for (List<Continuation> continuations : List.of(ofDensity, ofFunction)) {
      for (Continuation cut : continuations) {
        double share = logShare(cut.ray(), cut.from());
        if (!cut.isKnown() && share > log(size) + LOG_NEGLIGIBLE) {
          throw new Unresolved(
              (continuations.equals(ofDensity) ? "the density underflows" : "the function fails")
                  + " beyond x = "
                  + cut.edge()
                  + ", where it still matters: the expectation may be infinite");
        }
      }
    }
    if (error > WORST_ERROR * size) {
      throw new Unresolved(
          "the expectation cannot be found: it may be infinite, or the function varies too fast");
    }
    return sum;
  }
}
