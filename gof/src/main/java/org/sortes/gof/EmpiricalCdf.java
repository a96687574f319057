package org.sortes.gof;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.empirical.Turnbull;

/**
 * The distribution function of some observations, estimated without a family: the
 * Kaplan&ndash;Meier estimate if they are censored on one side, and Turnbull's if they are
 * intervals. It is immutable.
 *
 * <pre>{@code
 * EmpiricalCdf curve = EmpiricalCdf.of(Observations.rightCensored(hours, stillRunning));
 * double lastsAYear = curve.survival(8766);
 * }</pre>
 *
 * <p>It rises in steps. A step is a single value, or an interval within which the data cannot say
 * where the probability lies. Rounded values are taken as they stand. Turnbull's estimate is found
 * in at most 500 passes, which usually bring the log-likelihood within 10<sup>&minus;9</sup>n of
 * its maximum.
 *
 * @since 0.2.0
 */
public final class EmpiricalCdf {
  /**
   * One rise of the function.
   *
   * @param lower where it starts; negative infinity if the least observations are left-censored
   * @param upper where it ends, which equals {@code lower} at an exact value; infinity if the
   *     greatest observations are right-censored
   * @param before the height of the function below the step
   * @param after its height above
   */
  public record Step(double lower, double upper, double before, double after) {}

  private final Turnbull estimate;
  private final double halfStep;
  private final String method;

  private EmpiricalCdf(Observations data) {
    estimate = new Turnbull(data.rounded(0));
    halfStep = data.step().orElse(0) / 2;
    boolean bothSides =
        data.count(Observations.Kind.LEFT_CENSORED) > 0
            && data.count(Observations.Kind.RIGHT_CENSORED) > 0;
    boolean intervals = bothSides || data.count(Observations.Kind.INTERVAL) > 0;
    method = intervals ? "Turnbull" : data.isCensored() ? "Kaplan-Meier" : "empirical";
  }

  /**
   * Makes the estimate.
   *
   * @param data observations of any kinds; their counts are not expanded
   * @return the estimate
   */
  public static EmpiricalCdf of(Observations data) {
    return new EmpiricalCdf(data);
  }

  /** {@return "Kaplan-Meier", "Turnbull", or "empirical" if nothing is censored} */
  public String method() {
    return method;
  }

  /** {@return the steps from left to right; some of Turnbull's may have no height} */
  public List<Step> steps() {
    return new AbstractList<>() {
      @Override
      public Step get(int j) {
        Objects.checkIndex(j, size());
        return new Step(
            estimate.low(j), estimate.high(j), estimate.before(j), estimate.before(j + 1));
      }

      @Override
      public int size() {
        return estimate.size();
      }
    };
  }

  /**
   * The estimate of P(X &le; x).
   *
   * @param x any point
   * @return the height there; inside a step, the height before it
   */
  public double cdf(double x) {
    return estimate.cdf(Require.notNaN("x", x));
  }

  /**
   * The estimate of P(X &gt; x).
   *
   * @param x any point
   * @return 1 &minus; {@link #cdf}
   */
  public double survival(double x) {
    return 1 - cdf(x);
  }

  /**
   * Kolmogorov's distance from a distribution: the widest gap between the two functions at the ends
   * of the steps. A rounded value counts as its whole interval, so rounding alone makes no gap.
   *
   * @param distribution any distribution
   * @return a difference of probabilities, from 0 to 1
   */
  public double distance(Distribution distribution) {
    double widest = 0;
    for (Step step : steps()) {
      boolean point = step.lower() == step.upper();
      double foot = point ? Math.nextDown(step.lower() - halfStep) : step.lower();
      double top = point ? step.upper() + halfStep : step.upper();
      widest = Math.max(widest, Math.abs(distribution.cdf(foot) - step.before()));
      widest = Math.max(widest, Math.abs(distribution.cdf(top) - step.after()));
    }
    return widest;
  }
}
