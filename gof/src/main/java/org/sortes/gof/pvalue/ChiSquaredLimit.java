package org.sortes.gof.pvalue;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.sortes.api.TestResult;

/** The classical limit of the smooth, chi-square and G statistics. */
public final class ChiSquaredLimit {
  private ChiSquaredLimit() {}

  /** The result of a test whose statistic has this distribution. */
  public static TestResult result(String test, double statistic, int degreesOfFreedom) {
    double p =
        Double.isInfinite(statistic)
            ? 0
            : RegularizedGamma.Q.value(degreesOfFreedom / 2.0, statistic / 2);
    return TestResult.of(test, statistic, p, "chi-squared, " + degreesOfFreedom + " d.f.")
        .withDegreesOfFreedom(degreesOfFreedom);
  }
}
