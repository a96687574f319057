package org.sortes.variates.rejection.special;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Truncated;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.kernels.Bits;
import org.sortes.kernels.Compaction;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.NormalZiggurat;

/**
 * Robert (1995): of a normal, a half-normal, a uniform and a shifted exponential envelope, the one
 * that takes the fewest words for the interval at hand. A value takes fewer than four words on
 * average, however narrow or far out the interval is.
 */
@AutoService(SamplingMethod.class)
public final class TruncatedNormal implements SamplingMethod {

  @Override
  public String id() {
    return "truncated-normal";
  }

  @Override
  public String description() {
    return "A truncated normal by rejection from a normal, uniform or exponential envelope";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Truncated truncated
        && Variable.of(truncated.base()) instanceof Simple.Normal;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return new Values(distribution, source, id(), Plan.of((Truncated) distribution));
  }

  private enum Envelope {
    NORMAL,
    HALF_NORMAL,
    UNIFORM,
    EXPONENTIAL
  }

  /**
   * The interval as seen from its end nearer the mean. That end, the origin, has the standard score
   * alpha, and a step of one standard deviation leads from it into the interval. Offsets from the
   * origin keep their digits where standard scores would not.
   */
  private record Plan(
      Envelope envelope,
      double mean,
      double lower,
      double upper,
      double origin,
      double step,
      double alpha,
      double width,
      double inverseRate) {
    static Plan of(Truncated truncated) {
      Simple.Normal normal = (Simple.Normal) Variable.of(truncated.base());
      double lower = Math.max(truncated.lower(), -Double.MAX_VALUE);
      double upper = Math.min(truncated.upper(), Double.MAX_VALUE);
      boolean rightward = lower / 2 + upper / 2 >= normal.mean();
      double origin = rightward ? lower : upper;
      double step = rightward ? normal.sd() : -normal.sd();
      double alpha = (origin - normal.mean()) / step;
      double width = (upper - lower) / normal.sd();
      // The best rate solves rate - alpha = 1/rate. It is used only where alpha >= 0.
      double inverseRate = alpha > 1e9 ? 1 / alpha : 2 / (alpha + Math.sqrt(alpha * alpha + 4));
      Envelope envelope = cheapest(alpha, width, inverseRate);
      return new Plan(
          envelope, normal.mean(), lower, upper, origin, step, alpha, width, inverseRate);
    }

    /** Compares areas, where the density peaks at 1, times the words that a trial takes. */
    private static Envelope cheapest(double alpha, double width, double inverseRate) {
      double uniform = 2 * width;
      if (alpha < 0) {
        return uniform < Math.sqrt(2 * Math.PI) ? Envelope.UNIFORM : Envelope.NORMAL;
      }
      double half = Math.sqrt(Math.PI / 2) * StrictMath.exp(alpha * alpha / 2);
      double exponential = 2 * inverseRate * StrictMath.exp(inverseRate * inverseRate / 2);
      if (uniform < Math.min(half, exponential)) {
        return Envelope.UNIFORM;
      }
      return half < exponential ? Envelope.HALF_NORMAL : Envelope.EXPONENTIAL;
    }

    int wordsPerTrial() {
      return envelope == Envelope.NORMAL || envelope == Envelope.HALF_NORMAL ? 1 : 2;
    }

    double trial(long first, long second) {
      double x;
      if (envelope == Envelope.NORMAL) {
        x = mean + step * NormalZiggurat.of(first);
      } else if (envelope == Envelope.HALF_NORMAL) {
        x = mean + step * Math.abs(NormalZiggurat.of(first));
      } else if (envelope == Envelope.UNIFORM) {
        double t = width * Bits.unit(first);
        double drop = alpha < 0 ? (alpha + t) * (alpha + t) / 2 : t * (alpha + t / 2);
        return drop <= ExponentialZiggurat.of(second) ? at(t) : Double.NaN;
      } else {
        double t = inverseRate * ExponentialZiggurat.of(first);
        double drop = (t - inverseRate) * (t - inverseRate) / 2;
        return t <= width && drop <= ExponentialZiggurat.of(second) ? at(t) : Double.NaN;
      }
      return x >= lower && x <= upper ? x : Double.NaN;
    }

    private double at(double t) {
      double x = origin + step * t;
      return x < lower ? lower : x > upper ? upper : x;
    }
  }

  private static final class Values extends TrialSampler {
    private final Plan plan;

    Values(Distribution distribution, UniformSource source, String method, Plan plan) {
      super(distribution, source, method, plan.wordsPerTrial());
      this.plan = plan;
    }

    @Override
    double trial(long first, long second) {
      return plan.trial(first, second);
    }

    /** Under a normal envelope the trials are one bulk fill. */
    @Override
    int keepSuccesses(long[] words, int trials, double[] values, int from) {
      int to = from + trials;
      if (plan.envelope == Envelope.NORMAL) {
        NormalZiggurat.fill(words, values, from, trials, plan.mean, plan.step);
      } else if (plan.envelope == Envelope.HALF_NORMAL) {
        NormalZiggurat.fill(words, values, from, trials, 0, 1);
        for (int i = from; i < to; i++) {
          values[i] = plan.mean + plan.step * Math.abs(values[i]);
        }
      } else {
        return super.keepSuccesses(words, trials, values, from);
      }
      return Compaction.keep(values, from, to, plan.lower, plan.upper);
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Values(distribution(), other, method(), plan);
    }
  }
}
