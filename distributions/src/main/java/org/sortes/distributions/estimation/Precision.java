package org.sortes.distributions.estimation;

/** How closely a search approaches the maximum. */
enum Precision {
  /** To the last digits, with a proof that it is a maximum and with standard errors. */
  FULL(0, 150),

  /** Enough for the end of an interval to six digits. */
  PROFILE(1e-6, 80),

  /** Enough to choose among starts, or to go on with more data. */
  APPROACH(0.01, 60),

  /** To a small share of a standard error, as a bootstrap needs. */
  REFIT(0.002, 40);

  /** After a Newton step that gains less than this, the next could not be seen. */
  private static final double LEAST_GAIN = 1e-11;

  private final double logLikelihood;
  final int maxSteps;

  Precision(double logLikelihood, int maxSteps) {
    this.logLikelihood = logLikelihood;
    this.maxSteps = maxSteps;
  }

  /** The gain in the mean log-likelihood that may be left. */
  double tolerance(Observations data) {
    return Math.max(LEAST_GAIN, logLikelihood / data.effectiveSize());
  }
}
