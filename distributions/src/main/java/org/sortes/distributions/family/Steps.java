package org.sortes.distributions.family;

import org.sortes.api.internal.Require;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.kernels.Transform;

/**
 * A run of the named steps of a {@link Variable}, as one chain of array kernels.
 *
 * @param transform the chain
 * @param limit a bound on the magnitude of its result, which may be infinite
 */
record Steps(Transform transform, double limit) implements Mapping {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The logarithm of every positive double is within this of zero. */
  private static final double LOG_LIMIT = 745;

  /** No engine's step is below 2^-65, so the logit of no uniform is beyond this. */
  private static final double LOGIT_LIMIT = 46;

  /** A standard exponential value is a width of the ziggurat times at least 2^-53. */
  private static final double LEAST_EXPONENTIAL = 0x1p-70;

  private static final Transform EXP = Transform.IDENTITY.exp();

  @Override
  public double apply(double x) {
    return transform.apply(x);
  }

  @Override
  public void apply(double[] values, int from, int to) {
    transform.apply(values, from, to);
  }

  /** The chain with which a variable ends, which may be empty. */
  static Transform of(Variable x) {
    return x instanceof Compound.Mapped mapped && mapped.function() instanceof Steps steps
        ? steps.transform
        : Transform.IDENTITY;
  }

  /** The variable before that chain. */
  private static Variable start(Variable x) {
    return x instanceof Compound.Mapped mapped && mapped.function() instanceof Steps
        ? mapped.base()
        : x;
  }

  /** The variable with a longer chain in place of its own. */
  static Variable after(Variable x, Transform longer) {
    return longer == of(x) ? x : after(x, longer, INFINITY);
  }

  private static Variable after(Variable x, Transform longer, double limit) {
    return new Compound.Mapped(start(x), new Steps(longer, limit));
  }

  static Variable exp(Variable x) {
    return after(x, of(x) == Transform.IDENTITY ? EXP : of(x).exp());
  }

  static Variable log(Variable x) {
    boolean standard = x instanceof Simple.Exponential e && e.scale() == 1;
    return after(x, of(x).log(), standard ? ExponentialZiggurat.LIMIT : LOG_LIMIT);
  }

  static Variable logit(Variable x) {
    boolean standard = x instanceof Simple.Uniform u && u.isStandard();
    return after(x, of(x).odds().log(), standard ? LOGIT_LIMIT : LOG_LIMIT);
  }

  static Variable clamp(Variable x, double lower, double upper) {
    Require.within("upper", upper, Require.notNaN("lower", lower), INFINITY);
    if (isWithin(x, lower, upper)) {
      return x;
    }
    Variable start = start(x);
    if (start instanceof Simple.Normal z && of(x) == EXP && lower <= 0 && upper == INFINITY) {
      return Variable.normal(0, 1).map(FiniteExp.of(z.mean(), z.sd()));
    }
    double limit = limit(start);
    Transform clamped = of(x).clamp(lower, upper);
    if (start instanceof Simple.Exponential e) {
      return after(x, clamped.within(e.scale() * LEAST_EXPONENTIAL, limit));
    }
    boolean bounded = start instanceof Simple.Normal || start instanceof Simple.Uniform;
    return after(x, bounded ? clamped.within(-limit, limit) : clamped);
  }

  /**
   * Whether every value is sure to be finite and in range, so that a clamp would only cost time.
   */
  private static boolean isWithin(Variable x, double lower, double upper) {
    if (x instanceof Simple.Uniform u) {
      double top = u.start() + u.width() * Math.nextDown(1.0);
      return u.start() >= lower && top <= upper && top < INFINITY;
    }
    double limit = limit(x);
    boolean positive =
        x instanceof Simple.Exponential
            || x instanceof Simple.GammaPower
            || x instanceof Simple.GammaRatio;
    return x instanceof Simple
        && limit < INFINITY
        && limit <= upper
        && lower <= (positive ? 0 : -limit);
  }

  /** A bound on the magnitude of every value that can be drawn, or infinity. */
  static double limit(Variable x) {
    if (x instanceof Simple.Normal z) {
      return Math.abs(z.mean()) + z.sd() * NormalZiggurat.LIMIT;
    } else if (x instanceof Simple.Exponential e) {
      return e.scale() * ExponentialZiggurat.LIMIT;
    } else if (x instanceof Simple.SignedExponential e) {
      return Math.abs(e.location()) + e.scale() * ExponentialZiggurat.LIMIT;
    } else if (x instanceof Simple.Uniform u) {
      return Math.abs(u.start()) + u.width();
    } else if (x instanceof Simple.GammaPower g && g.power() > 0) {
      // A gamma value is a cubed normal, and with |Z| < 13 none reaches 200 (shape + 1).
      return 200 * (g.shape() + 1) * g.factor();
    } else if (x instanceof Simple.GammaRatio ratio && ratio.share()) {
      return 1;
    }
    return x instanceof Compound.Mapped mapped && mapped.function() instanceof Steps steps
        ? steps.limit
        : INFINITY;
  }

  /** exp(mean + sd Z), or the greatest double. For one value this is twice as fast as a chain. */
  private record FiniteExp(double mean, double sd, Transform bulk) implements Mapping {
    static FiniteExp of(double mean, double sd) {
      Transform chain = Transform.IDENTITY.affine(mean, sd).exp().clamp(0, INFINITY);
      return new FiniteExp(mean, sd, chain.within(-NormalZiggurat.LIMIT, NormalZiggurat.LIMIT));
    }

    @Override
    public double apply(double z) {
      double value = Elementary.exp(mean + sd * z);
      return value < Double.MAX_VALUE ? value : Double.MAX_VALUE;
    }

    @Override
    public void apply(double[] values, int from, int to) {
      bulk.apply(values, from, to);
    }
  }

  /** ln(1 + x), with a loop of its own for the compiler to inline it in. */
  static final class Log1p implements Mapping {
    @Override
    public double apply(double x) {
      return Elementary.log1p(x);
    }

    @Override
    public void apply(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = Elementary.log1p(values[i]);
      }
    }
  }
}
