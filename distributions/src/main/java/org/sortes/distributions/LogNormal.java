package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.log1mExp;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.numerics.special.StandardNormal;

/** The distribution of exp(Y) for a normal Y. */
public final class LogNormal extends NormalBased {
  private final double meanlog;
  private final double sdlog;

  private LogNormal(double meanlog, double sdlog) {
    this.meanlog = meanlog;
    this.sdlog = sdlog;
  }

  /**
   * Makes the distribution.
   *
   * @param meanlog the mean of ln X, any finite number
   * @param sdlog the standard deviation of ln X, above zero
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static LogNormal of(double meanlog, double sdlog) {
    return new LogNormal(Require.finite("meanlog", meanlog), Require.positive("sdlog", sdlog));
  }

  /**
   * The mean of ln X.
   *
   * @return the parameter
   */
  public double meanlog() {
    return meanlog;
  }

  /**
   * The standard deviation of ln X.
   *
   * @return the parameter
   */
  public double sdlog() {
    return sdlog;
  }

  @Override
  double logPdf(double x) {
    if (x == 0) {
      return -INFINITY;
    }
    double logX = log(x);
    return StandardNormal.logDensity((logX - meanlog) / sdlog) - logX + logConstant();
  }

  @Override
  double computeLogConstant() {
    return -log(sdlog);
  }

  @Override
  double standardize(double x) {
    return (log(x) - meanlog) / sdlog;
  }

  @Override
  double restore(double z) {
    return exp(meanlog + sdlog * z);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double mean() {
    return exp(meanlog + 0.5 * sdlog * sdlog);
  }

  @Override
  public double variance() {
    double square = sdlog * sdlog;
    return exp(2 * (meanlog + square) + (sdlog < 1e-100 ? 2 * log(sdlog) : log1mExp(-square)));
  }

  @Override
  Spec toSpec() {
    return Spec.of("lognormal").with("meanlog", meanlog).with("sdlog", sdlog);
  }
}
