package org.sortes.distributions;

import org.sortes.api.Distribution;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * The default method of a {@link Truncated}.
 *
 * @param id the method
 * @param draws how many values it draws from the innermost bases for each one that it gives
 */
record TruncatedMethod(String id, double draws) {
  private static final String NUMERICAL = "numerical-inversion";

  /** Up to 32 of the base's fast draws cost about as much as one quantile. */
  private static final double MAX_DRAWS = 32;

  /** The greatest error of a cdf that numerical inversion accepts at its default u-error. */
  private static final double MAX_CDF_ERROR = 2e-11;

  /** The choice for a truncation that keeps exp(logKept) of the base, and has this cdf error. */
  static TruncatedMethod of(Distribution base, double logKept, double cdfError) {
    if (Variable.of(base) instanceof Simple.Normal) {
      return new TruncatedMethod("truncated-normal", 1);
    }
    // A table of its own is faster than the base's, whose error discarding would multiply. Where
    // the cut alone has made the cdf too coarse for one, quantiles are the best there is.
    if (base.kind() == Distribution.Kind.CONTINUOUS
        && needsTable(base)
        && (cdfError <= MAX_CDF_ERROR || base.cdfError() > MAX_CDF_ERROR)) {
      return new TruncatedMethod(NUMERICAL, 1);
    }
    double draws = meanDraws(base) / StrictMath.exp(logKept);
    return draws <= MAX_DRAWS
        ? new TruncatedMethod("discarding", draws)
        : new TruncatedMethod("inversion", 1);
  }

  /** Whether some part has no quantile function but a search. */
  private static boolean needsTable(Distribution d) {
    if (d instanceof Truncated truncated) {
      return needsTable(truncated.base());
    } else if (d instanceof Clamped clamped) {
      return needsTable(clamped.base());
    } else if (Parts.withAtomsApart(d) instanceof Mixture mixture) {
      return mixture.average(part -> needsTable(part) ? 1 : 0) > 0;
    } else if (d instanceof Affine affine) {
      return needsTable(affine.base());
    }
    return (d instanceof Custom || d instanceof ContinuousDistribution)
        && d.defaultMethod().equals(NUMERICAL);
  }

  /** The waste of nested truncations multiplies. */
  private static double meanDraws(Distribution d) {
    if (d instanceof Truncated truncated) {
      return truncated.method().draws();
    } else if (d instanceof Clamped clamped) {
      return meanDraws(clamped.base());
    } else if (Parts.withAtomsApart(d) instanceof Mixture mixture) {
      return mixture.average(TruncatedMethod::meanDraws);
    }
    return d instanceof Affine affine ? meanDraws(affine.base()) : 1;
  }
}
