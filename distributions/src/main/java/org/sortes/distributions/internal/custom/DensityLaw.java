package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.Partition;
import org.sortes.numerics.quadrature.Partition.Effort;
import org.sortes.numerics.quadrature.Quadrature;

/** A distribution from its density. The mass is found at once, and the cdf when first asked for. */
public final class DensityLaw implements Law {
  /** A density whose integral is less certain than this is refused. */
  static final double WORST_ERROR = 1e-4;

  /** Below this the logarithm of a tail is integrated afresh, not read from the table. */
  private static final double FAR_TAIL = CdfTable.FLOOR * 1e20;

  private final CheckedDensity density;
  private final double mass;
  private final double logMass;
  private final Lazy<CdfTable> table;
  private final Lazy<Double> mean = new Lazy<>(() -> table().mean());
  private final Lazy<Double> variance =
      new Lazy<>(() -> Double.isFinite(mean()) ? table().moment(mean(), 2) : Math.abs(mean()));

  private DensityLaw(CheckedDensity density, Partition partition) {
    this.density = density;
    this.mass = partition.integral();
    this.logMass = Elementary.log(mass);
    this.table = new Lazy<>(() -> CdfTable.withTails(partition));
  }

  /** Searches thoroughly for the mass. The hints include the breaks. */
  public static DensityLaw of(UserFunction function, double[] hints, double[] breaks) {
    return of(Scan.insistent(function, hints), breaks, WORST_ERROR);
  }

  static DensityLaw of(Scan scan, double[] breaks, double worstError) {
    CheckedDensity density = new CheckedDensity(scan);
    Partition partition = partition(density, scan, breaks, Effort.THOROUGH);
    check(partition, scan, worstError);
    return new DensityLaw(density, partition);
  }

  static Partition partition(CheckedDensity density, Scan scan, double[] breaks, Effort effort) {
    UserFunction function = density.function;
    return new Partition(
        density::integrand,
        function.lower(),
        function.upper(),
        breaks,
        density.witnesses(scan),
        effort);
  }

  /** Refuses an integral that is zero, infinite or too uncertain. */
  static void check(Partition partition, Scan scan, double worstError) {
    UserFunction function = scan.function;
    double mass = partition.integral();
    if (!Double.isFinite(mass)) {
      throw new IllegalArgumentException(
          function.name()
              + " has infinite mass: it diverges at "
              + function.at(partition.worstPoint()));
    }
    if (mass == 0) {
      throw new IllegalArgumentException(
          function.name()
              + " has zero mass: its peak at "
              + function.at(scan.highestPoint())
              + " is a single point, or too narrow for doubles");
    }
    if (!(partition.relativeError() <= worstError)) {
      throw new IllegalArgumentException(
          function.name()
              + " cannot be integrated near "
              + function.at(partition.worstPoint())
              + ": its mass is infinite there, or it varies too fast to be resolved");
    }
  }

  CdfTable table() {
    return table.get();
  }

  @Override
  public double logNormalizingConstant() {
    return density.logScale + logMass;
  }

  @Override
  public double cdfError() {
    return table().error;
  }

  @Override
  public double errorWithin(double a, double b) {
    boolean tabulated =
        !density.function.logarithmic() || Math.min(cdf(b), survival(a)) >= FAR_TAIL;
    return tabulated ? table().errorWithin(a, b) : 0;
  }

  @Override
  public double[] landmarks() {
    return table().landmarks();
  }

  @Override
  public double density(double x) {
    return density.scale(density.unscaled(x)) / mass;
  }

  @Override
  public double logDensity(double x) {
    return density.logOfScaled(density.unscaled(x)) - logMass;
  }

  @Override
  public double cdf(double x) {
    return table().cdf(x);
  }

  @Override
  public double survival(double x) {
    return table().survival(x);
  }

  @Override
  public double logCdf(double x) {
    double p = cdf(x);
    return p < 0.5 ? logTail(p, x, lowerBound(), x) : Elementary.log1p(-survival(x));
  }

  @Override
  public double logSurvival(double x) {
    double q = survival(x);
    return q < 0.5 ? logTail(q, x, x, upperBound()) : Elementary.log1p(-cdf(x));
  }

  /** A log density goes on where probabilities underflow, and so does this. */
  private double logTail(double tabulated, double x, double from, double to) {
    if (tabulated < FAR_TAIL && density.function.logarithmic()) {
      double atEdge = density.finite(x);
      if (atEdge > Double.NEGATIVE_INFINITY) {
        DoubleUnaryOperator relative = t -> Elementary.exp(density.finite(t) - atEdge);
        // A tail that falls within an ulp has about an ulp's width, as far as its log can tell.
        double width = Quadrature.integrate(relative, from, to);
        if (width < Double.POSITIVE_INFINITY) {
          double logWidth = Elementary.log(width > 0 ? width : Math.ulp(x));
          return density.logOfScaled(atEdge) - logMass + logWidth;
        }
      }
    }
    return Elementary.log(tabulated);
  }

  @Override
  public double quantile(double p) {
    return table().quantile(p);
  }

  @Override
  public double inverseSurvival(double q) {
    return table().inverseSurvival(q);
  }

  @Override
  public double lowerBound() {
    return density.function.lower();
  }

  @Override
  public double upperBound() {
    return density.function.upper();
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }
}
