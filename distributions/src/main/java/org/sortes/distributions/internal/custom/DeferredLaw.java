package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.Supplier;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.discrete.LatticeSum;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.Partition;

/**
 * A density or mass function that is normalised after a brief search. An estimator makes hundreds
 * of distributions only to evaluate their densities, which needs no more. The thorough search
 * follows when anything else is asked for, and must find the same mass.
 */
public final class DeferredLaw implements Law {
  /** A brief search whose integral is less certain than this gives way to the thorough one. */
  private static final double WORST_ERROR = 1e-8;

  /** This many masses on each side of the highest are added one by one. */
  private static final int REACH = 2048;

  private final CheckedDensity density;
  private final double mass;
  private final double logMass;
  private final double lower;
  private final double upper;
  private final Lazy<Law> thorough;

  private DeferredLaw(
      CheckedDensity density,
      double mass,
      double error,
      double lower,
      double upper,
      Supplier<Law> search) {
    this.density = density;
    this.mass = mass;
    logMass = Elementary.log(mass);
    this.lower = lower;
    this.upper = upper;
    thorough = new Lazy<>(() -> agreeing(search.get(), error));
  }

  /**
   * From a density. The hints include the breaks. A trial reads the body of its cdf from the brief
   * search too.
   */
  public static Law ofDensity(
      UserFunction function, double[] hints, double[] breaks, boolean trial) {
    Supplier<Law> search = () -> DensityLaw.of(function, hints, breaks);
    Scan scan = Scan.coarse(function, hints);
    if (scan.isEmpty()) {
      return search.get();
    }
    CheckedDensity density;
    Partition partition;
    try {
      density = new CheckedDensity(scan);
      double mass = breaks.length == 0 ? SmoothMass.of(density, scan) : Double.NaN;
      if (mass > 0 && mass < Double.POSITIVE_INFINITY) {
        Law law = new DeferredLaw(density, mass, 0, function.lower(), function.upper(), search);
        return trial
            ? new TrialLaw(
                law,
                mass,
                () -> DensityLaw.partition(density, scan, breaks, Partition.Effort.QUICK))
            : law;
      }
      partition = DensityLaw.partition(density, scan, breaks, Partition.Effort.QUICK);
    } catch (IllegalArgumentException seenTooCoarsely) {
      return search.get();
    }
    double error = partition.relativeError();
    if (!(error <= WORST_ERROR) && !(partition.isWorstAtCap() && partition.integral() > 0)) {
      return search.get();
    }
    DensityLaw.check(partition, scan, DensityLaw.WORST_ERROR);
    Law law =
        new DeferredLaw(
            density, partition.integral(), error, function.lower(), function.upper(), search);
    return trial ? new TrialLaw(law, partition.integral(), () -> partition) : law;
  }

  /** From a mass function, as {@link MassLaw#steps} gives it. */
  public static Law ofMasses(UserFunction steps, double lower, double upper, double[] hints) {
    Supplier<Law> search = () -> new MassLaw(steps, lower, upper, hints);
    Scan scan = Scan.coarse(steps, hints);
    if (scan.isEmpty()) {
      return search.get();
    }
    try {
      CheckedDensity masses = new CheckedDensity(scan);
      double mode = Math.rint(scan.highestPoint());
      // A lone mass or a second peak beyond the reach would be passed over by the longer steps.
      boolean near =
          Arrays.stream(hints).allMatch(k -> Math.abs(k - mode) < REACH)
              && scan.fallsAwayBeyond(mode - REACH, mode + REACH);
      double sum = Double.NaN;
      if (near && Math.abs(mode) < 0x1p50) {
        sum = sumFrom(masses, mode, 1, upper, 0);
        sum = sumFrom(masses, mode - 1, -1, lower, sum);
      }
      return sum > 0 ? new DeferredLaw(masses, sum, 0, lower, upper, search) : search.get();
    } catch (IllegalArgumentException seenTooCoarsely) {
      return search.get();
    }
  }

  /** Adds the masses from a start to an end, in blocks that double. NaN if they fall too slowly. */
  private static double sumFrom(
      CheckedDensity masses, double start, int side, double end, double sum) {
    double count = side * (end - start) + 1;
    double block = 0;
    for (int i = (int) Math.min(count, REACH) - 1; i >= 0; i--) {
      block += masses.integrand(start + side * i);
    }
    double total = sum + block;
    for (double done = REACH; done < count; done *= 2) {
      block =
          LatticeSum.of(
              i -> masses.integrand(start + side * i), 1e-10, done, Math.min(2 * done, count) - 1);
      total += block;
      if (block < 1e-14 * total) {
        break;
      } else if (done >= 0x1p50) {
        return Double.NaN;
      }
    }
    return total;
  }

  private Law agreeing(Law searched, double error) {
    double logConstant = logNormalizingConstant();
    double missed = -Elementary.expm1(logConstant - searched.logNormalizingConstant());
    if (Math.abs(missed) > 1e-8 + 100 * (error + Math.ulp(logConstant))) {
      throw new IllegalArgumentException(
          (isDiscrete() ? "the mass function" : "the density")
              + " has a narrow part that its normalisation missed, with a share of "
              + Text.of(Math.abs(missed))
              + " of the mass; the family must give its modes or break points as hints");
    }
    return searched;
  }

  @Override
  public double logNormalizingConstant() {
    return density.logScale + logMass;
  }

  /** The checked value of the user's function. */
  private double value(double x) {
    if (!density.function.whole()) {
      return density.unscaled(x);
    }
    return x == Math.rint(x) ? density.finite(x) : density.function.zero();
  }

  @Override
  public double density(double x) {
    return density.scale(value(x)) / mass;
  }

  @Override
  public double logDensity(double x) {
    return density.logOfScaled(value(x)) - logMass;
  }

  @Override
  public Kind kind() {
    return density.function.whole() ? Kind.INTEGER : Kind.CONTINUOUS;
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
  public double cdf(double x) {
    return thorough.get().cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return thorough.get().logCdf(x);
  }

  @Override
  public double survival(double x) {
    return thorough.get().survival(x);
  }

  @Override
  public double logSurvival(double x) {
    return thorough.get().logSurvival(x);
  }

  @Override
  public double quantile(double p) {
    return thorough.get().quantile(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return thorough.get().inverseSurvival(q);
  }

  @Override
  public double mean() {
    return thorough.get().mean();
  }

  @Override
  public double variance() {
    return thorough.get().variance();
  }

  @Override
  public double cdfError() {
    return thorough.get().cdfError();
  }

  @Override
  public double errorWithin(double a, double b) {
    return thorough.get().errorWithin(a, b);
  }

  @Override
  public double[] landmarks() {
    return thorough.get().landmarks();
  }
}
