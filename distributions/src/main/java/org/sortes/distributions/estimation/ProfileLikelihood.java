package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.numerics.special.StandardNormal;

/**
 * Confidence intervals that hold every value which a likelihood-ratio test would not reject. Unlike
 * an estimate plus or minus two standard errors, they follow the skew of the likelihood and stay in
 * range. It is immutable and thread-safe.
 *
 * <pre>{@code
 * ProfileLikelihood profile = ProfileLikelihood.of(estimate, observations);
 * Interval shape = profile.parameter("shape", 0.95);
 * Interval flood = profile.quantile(0.99, 0.95);
 * }</pre>
 *
 * <p>Ask {@link #holds()} first, or use {@code org.sortes.gof.ConfidenceIntervals}, which turns to
 * the bootstrap where the theory fails. Above 20,000 distinct rows the likelihood is that of a
 * weighted summary, moved to peak at the estimate.
 *
 * @since 0.2.0
 */
public final class ProfileLikelihood {
  private static final int SUMMARY = 10_000;

  /** The log odds of the farthest tail in which a quantile of counts is looked for. */
  private static final double FARTHEST_ODDS = 64;

  private final Estimate estimate;
  private final Model model;
  private final Profiler profiler;
  private final boolean anyExact;

  /** For each real parameter, whether it moves an end at which the density stops abruptly. */
  private final boolean[] abrupt;

  private ProfileLikelihood(Estimate estimate, Observations data) {
    this.estimate = estimate;
    model = estimate.model;
    Observations summary = Rows.summary(data.compact(), SUMMARY);
    profiler = new Profiler(estimate, summary, summary.rows() < data.compact().rows());
    anyExact = summary.count(Observations.Kind.EXACT) > 0;
    abrupt =
        new SupportEnds(model, estimate.solution.values, Model.open(model.given())).irregular();
    for (int i = 0; i < abrupt.length; i++) {
      abrupt[i] &= !profiler.isWhole(i);
    }
  }

  /**
   * Makes the profile.
   *
   * @param estimate what an estimator found
   * @param data the observations in which it found it
   * @return the profile
   * @throws IllegalArgumentException if the estimate is of other data
   */
  public static ProfileLikelihood of(Estimate estimate, Observations data) {
    double own = data.logLikelihood(estimate.distribution());
    double tolerance = 1e-7 * (Math.abs(estimate.logLikelihood()) + (double) data.size());
    if (!(Math.abs(own - estimate.logLikelihood()) <= tolerance)) {
      throw new IllegalArgumentException(
          estimate + " was not fitted to these " + data + ": their log-likelihood differs");
    }
    return new ProfileLikelihood(estimate, data);
  }

  /**
   * Tells whether the theory of the intervals applies.
   *
   * @return false if some values are exact and a parameter moves an end at which the density stops
   *     abruptly, as for {@code uniform}, or if the estimate does not maximise the plain likelihood
   */
  public boolean holds() {
    Solution solution = estimate.solution;
    return !solution.bySpacings && !solution.floored && !(anyExact && hasAbruptEnd());
  }

  private boolean hasAbruptEnd() {
    return IntStream.range(0, abrupt.length).anyMatch(i -> abrupt[i]);
  }

  /**
   * {@return the parameters that have an interval: those estimated, and a mixture's last weight}
   */
  public List<String> names() {
    return IntStream.range(0, model.size())
        .mapToObj(model::slot)
        .filter(slot -> slot.isFree() || slot.summands() > 0)
        .map(Model.Slot::name)
        .toList();
  }

  /**
   * The interval for a parameter.
   *
   * @param name one of the {@link #names()}
   * @param confidence such as 0.95
   * @return the interval
   */
  public Interval parameter(String name, double confidence) {
    double z = deviate(confidence);
    int i = model.indexOf(name);
    if (!names().contains(name)) {
      throw new IllegalArgumentException(
          Text.quoted(name) + " was not estimated" + Text.didYouMean(name, model.estimated()));
    }
    double wider = widerDeviate(confidence);
    double[] ends = new double[2];
    for (int side = 0; side < 2; side++) {
      int sign = 2 * side - 1;
      if (model.slot(i).summands() > 0) {
        ends[side] = logistic(profiler.bound(values -> logit(model.value(values, i)), sign, z));
      } else if (profiler.isWhole(i)) {
        ends[side] = profiler.wholeBound(i, sign, profiler.isAtEdge(i) ? wider : z);
      } else {
        boolean beside = IntStream.range(0, model.size()).anyMatch(profiler::isWhole);
        ends[side] = profiler.bound(i, sign, beside || abrupt[i] ? wider : z);
      }
    }
    return around(model.value(estimate.solution.values, i), ends[0], ends[1]);
  }

  /**
   * The interval for a quantile, such as a 100-year flood at 0.99 or a B10 life at 0.1.
   *
   * @param p a probability strictly between 0 and 1
   * @param confidence such as 0.95
   * @return the interval
   */
  public Interval quantile(double p, double confidence) {
    double z = hasAbruptEnd() ? widerDeviate(confidence) : deviate(confidence);
    Distribution fitted = estimate.distribution();
    double value = fitted.quantile(strictProbability("p", p));
    if (model.estimated().isEmpty()) {
      return new Interval(value, value);
    } else if (fitted.kind() != Distribution.Kind.CONTINUOUS) {
      return around(value, leastReaching(p, 1, z), leastReaching(p, -1, z));
    }
    boolean positive = fitted.lowerBound() == 0 && value > 0;
    ToDoubleFunction<double[]> quantile =
        values -> {
          double x = model.distribution(values).quantile(p);
          return positive ? log(x) : x;
        };
    double low = profiler.bound(quantile, -1, z);
    double high = profiler.bound(quantile, 1, z);
    return positive ? around(value, exp(low), exp(high)) : around(value, low, high);
  }

  /**
   * A quantile that jumps cannot be profiled, but the cdf at each point can. This is the least x at
   * which the upper ({@code sign} 1) or the lower bound of the cdf reaches p.
   */
  private double leastReaching(double p, int sign, double z) {
    Map<Double, Boolean> known = new HashMap<>();
    DoublePredicate reaches =
        odds ->
            known.computeIfAbsent(
                atOdds(odds), x -> profiler.bound(values -> odds(values, x), sign, z) >= logit(p));
    // The answer is the fitted quantile at some log odds, on one side of p's own.
    double near = logit(p);
    double far = near;
    for (double step = 0.25; reaches.test(far) == (sign > 0); step *= 2) {
      if (step > FARTHEST_ODDS) {
        return sign > 0
            ? estimate.distribution().lowerBound()
            : estimate.distribution().upperBound();
      }
      near = far;
      far -= sign * step;
    }
    for (int i = 0; i < (estimate.distribution().isDiscrete() ? 30 : 12); i++) {
      double middle = near / 2 + far / 2;
      if (reaches.test(middle) == (sign > 0)) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return atOdds(sign > 0 ? near : far);
  }

  private double atOdds(double odds) {
    Distribution fitted = estimate.distribution();
    return odds < 0 ? fitted.quantile(logistic(odds)) : fitted.inverseSurvival(logistic(-odds));
  }

  /** The log odds of the cdf, kept finite so that a search can leave a point beyond the support. */
  private double odds(double[] values, double x) {
    Distribution distribution = model.distribution(values);
    double odds = distribution.logCdf(x) - distribution.logSurvival(x);
    return Math.max(-2 * FARTHEST_ODDS, Math.min(2 * FARTHEST_ODDS, odds));
  }

  private static Interval around(double value, double low, double high) {
    return new Interval(Math.min(value, low), Math.max(value, high));
  }

  private static double deviate(double confidence) {
    return -StandardNormal.quantile((1 - strictProbability("confidence", confidence)) / 2);
  }

  /**
   * The same for two degrees of freedom. The deviance has two against an edge, and up to two for an
   * end of the support among intervals, or beside a whole number.
   */
  private static double widerDeviate(double confidence) {
    return Math.sqrt(-2 * log1p(-strictProbability("confidence", confidence)));
  }

  private static double strictProbability(String name, double p) {
    if (!(p > 0 && p < 1)) {
      throw Require.outside(name, p, "in (0, 1)");
    }
    return p;
  }

  private static double logit(double p) {
    return log(p) - log1p(-p);
  }

  private static double logistic(double odds) {
    return 1 / (1 + exp(-odds));
  }
}
