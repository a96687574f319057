package org.sortes.gof;

import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;

/** A model of a ranking that has been fitted, under the name by which it is listed. */
record Fit(String name, Estimator estimator, Estimate estimate) {
  /**
   * The id of a family. That of a combination would not say what was fitted, so it has its spec.
   */
  static String nameOf(Estimator estimator) {
    String spec = estimator.toString();
    Spec parsed = Spec.parse(spec);
    // A built-in family whose id a plugin has taken keeps the prefix that tells them apart.
    boolean prefixed = parsed.id().endsWith("." + estimator.family());
    return !parsed.operands().isEmpty() ? spec : prefixed ? parsed.id() : estimator.family();
  }

  /** Why an estimator refused, without the name of the family. */
  static String reason(IllegalArgumentException refusal) {
    Throwable cause = refusal.getCause() == null ? refusal : refusal.getCause();
    return String.valueOf(cause.getMessage());
  }

  Distribution distribution() {
    return estimate.distribution();
  }

  double aic() {
    return estimate.aic();
  }
}
