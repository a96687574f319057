package org.sortes.kernels;

import java.util.Arrays;

/**
 * A short chain of functions that turns a standard variate into another family's, such as {@code
 * exp(log(x) / shape) * scale}. Written once, it gives the same bits for one value and for an
 * array, where each step is a tight loop of its own. It is immutable.
 */
public final class Transform {
  /** The empty chain. */
  public static final Transform IDENTITY = new Transform(new Step[0]);

  static final Transform EXP = IDENTITY.exp();
  static final Transform LOG = IDENTITY.log();

  /** Beyond this magnitude an exponential overflows or underflows, or nearly so. */
  private static final double EXP_RANGE = 700;

  private enum Op {
    AFFINE,
    CLAMP,
    EXP,
    EXPM1,
    LOG,
    SINH,
    SQRT,
    ABS,
    RECIPROCAL,
    INVERSE_SQUARE,
    ODDS,
    CAUCHY
  }

  /**
   * AFFINE is shift + scale x. EXP and CLAMP apply such a map first, which saves a pass. For CLAMP
   * the bounds are its limits, and for EXP and LOG what is known of the argument.
   */
  private record Step(Op op, double shift, double scale, double lower, double upper) {}

  private final Step[] steps;

  /** Whether some step is quicker in {@link Passes}. */
  private final boolean inPasses;

  private Transform(Step[] steps) {
    this.steps = steps;
    boolean found = false;
    for (Step step : steps) {
      found |= step.op == Op.EXP || step.op == Op.LOG;
    }
    inPasses = found;
  }

  /** Then shift + scale &middot; x. */
  public Transform affine(double shift, double scale) {
    return shift == 0 && scale == 1
        ? this
        : with(steps.length, new Step(Op.AFFINE, shift, scale, 0, 0));
  }

  /** Then scale &middot; x. */
  public Transform times(double scale) {
    return affine(0, scale);
  }

  /** Then the nearest finite value in [lower, upper]. */
  public Transform clamp(double lower, double upper) {
    return fused(Op.CLAMP, Math.max(lower, -Double.MAX_VALUE), Math.min(upper, Double.MAX_VALUE));
  }

  /** Then exp(x). */
  public Transform exp() {
    return fused(Op.EXP, Double.NaN, Double.NaN);
  }

  /**
   * Then scale &middot; exp(slope &middot; x), for |x| &le; limit. Where the exponential alone
   * could leave the range of doubles, the scale goes into the exponent.
   */
  public Transform scaledExp(double scale, double slope, double limit) {
    return Math.abs(slope) * limit < EXP_RANGE
        ? times(slope).exp().times(scale)
        : affine(Elementary.log(scale), slope).exp();
  }

  /** Then (exp(shape &middot; x) &minus; 1)/shape, which tends to x as the shape tends to zero. */
  public Transform generalisedExp(double shape) {
    return Math.abs(shape) < 1e-20 ? this : times(shape).then(Op.EXPM1).times(1 / shape);
  }

  /** Then ln(x). */
  public Transform log() {
    return then(Op.LOG);
  }

  /** Then sinh(x). */
  public Transform sinh() {
    return then(Op.SINH);
  }

  /** Then the square root. */
  public Transform sqrt() {
    return then(Op.SQRT);
  }

  /** Then |x|. */
  public Transform abs() {
    return then(Op.ABS);
  }

  /** Then 1/x. */
  public Transform reciprocal() {
    return then(Op.RECIPROCAL);
  }

  /** Then 1/x<sup>2</sup>. */
  public Transform inverseSquare() {
    return then(Op.INVERSE_SQUARE);
  }

  /** Then x/(1 &minus; x). */
  public Transform odds() {
    return then(Op.ODDS);
  }

  /** Then tan(&pi;(x &minus; 1/2)) for x in (0, 1), accurate at both ends. */
  public Transform cauchy() {
    return then(Op.CAUCHY);
  }

  private Transform then(Op op) {
    return with(steps.length, new Step(op, 0, 1, Double.NaN, Double.NaN));
  }

  /** Takes over a last affine step. Without one the shift is -0, which changes no double. */
  private Transform fused(Op op, double lower, double upper) {
    int last = steps.length - 1;
    return last >= 0 && steps[last].op == Op.AFFINE
        ? with(last, new Step(op, steps[last].shift, steps[last].scale, lower, upper))
        : with(last + 1, new Step(op, -0.0, 1, lower, upper));
  }

  /** The first {@code kept} steps, then another. */
  private Transform with(int kept, Step step) {
    Step[] longer = Arrays.copyOf(steps, kept + 1);
    longer[kept] = step;
    return new Transform(longer);
  }

  /**
   * The same function for arguments in [least, greatest], less the clamps and checks that cannot
   * act on them. It follows the range through affine maps, exponentials and logarithms, and no
   * further.
   */
  public Transform within(double least, double greatest) {
    Transform lean = IDENTITY;
    double low = least;
    double high = greatest;
    for (Step step : steps) {
      double first = step.shift + step.scale * low;
      double second = step.shift + step.scale * high;
      low = Math.min(first, second);
      high = Math.max(first, second);
      boolean idle = step.op == Op.CLAMP && low >= step.lower && high <= step.upper;
      if (step.op == Op.EXP || step.op == Op.LOG) {
        lean = lean.with(lean.steps.length, new Step(step.op, step.shift, step.scale, low, high));
      } else if (!idle) {
        lean = lean.with(lean.steps.length, step);
      } else if (step.scale != 1 || Double.compare(step.shift, -0.0) != 0) {
        lean = lean.with(lean.steps.length, new Step(Op.AFFINE, step.shift, step.scale, 0, 0));
      }
      if (step.op == Op.EXP) {
        // The last bit of exp is not monotone, but it keeps to the right side of 1.
        low = low >= 0 ? 1 : Elementary.exp(low) / 2;
        high = high <= 0 ? 1 : Elementary.exp(high) * 2;
      } else if (step.op == Op.LOG) {
        low = Elementary.log(low) - 1;
        high = Elementary.log(high) + 1;
      } else if (step.op != Op.AFFINE && !idle) {
        low = Double.NaN;
      }
    }
    return lean;
  }

  /** Transforms one value. */
  public double apply(double value) {
    double x = value;
    for (Step step : steps) {
      x =
          switch (step.op) {
            case AFFINE -> step.shift + step.scale * x;
            case CLAMP -> clamp(step.shift + step.scale * x, step.lower, step.upper);
            case EXP -> Elementary.exp(step.shift + step.scale * x);
            case EXPM1 -> Elementary.expm1(x);
            case LOG -> Elementary.log(x);
            case SINH -> Elementary.sinh(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case RECIPROCAL -> 1 / x;
            case INVERSE_SQUARE -> 1 / (x * x);
            case ODDS -> x / (1 - x);
            case CAUCHY -> cauchy(x);
          };
    }
    return x;
  }

  /** Transforms a range in place. It should be short enough to stay in the L1 cache. */
  public void apply(double[] x, int from, int to) {
    if (!inPasses || to - from < Passes.LEAST) {
      for (Step step : steps) {
        apply(step, x, from, to);
      }
      return;
    }
    double[][] room = Passes.room();
    if (from == 0 && to <= Passes.CAPACITY) {
      applyInPasses(x, to, room);
      return;
    }
    for (int at = from; at < to; ) {
      int count = Math.min(Passes.CAPACITY, to - at);
      System.arraycopy(x, at, room[0], 0, count);
      applyInPasses(room[0], count, room);
      System.arraycopy(room[0], 0, x, at, count);
      at += count;
    }
  }

  private void applyInPasses(double[] x, int count, double[][] room) {
    for (Step step : steps) {
      if (step.op == Op.EXP
          && (Math.max(-step.lower, step.upper) < Elementary.EXP_LIMIT
              || Passes.takesExp(x, count, step.shift, step.scale))) {
        Passes.exp(x, count, step.shift, step.scale, room);
      } else if (step.op == Op.LOG
          && ((step.lower > 1 / Passes.LOG_LIMIT && step.upper < Passes.LOG_LIMIT)
              || Passes.takesLog(x, count))) {
        Passes.log(x, count, room);
      } else {
        apply(step, x, 0, count);
      }
    }
  }

  private static void apply(Step step, double[] x, int from, int to) {
    switch (step.op) {
      case AFFINE -> Loops.affine(x, from, to, step.shift, step.scale);
      case CLAMP -> Loops.clamp(x, from, to, step.shift, step.scale, step.lower, step.upper);
      case EXP -> Loops.exp(x, from, to, step.shift, step.scale);
      case EXPM1 -> Loops.expm1(x, from, to);
      case LOG -> Loops.log(x, from, to);
      case SINH -> Loops.sinh(x, from, to);
      case SQRT -> Loops.sqrt(x, from, to);
      case ABS -> Loops.abs(x, from, to);
      case RECIPROCAL -> Loops.reciprocal(x, from, to);
      case INVERSE_SQUARE -> Loops.inverseSquare(x, from, to);
      case ODDS -> Loops.odds(x, from, to);
      case CAUCHY -> Loops.cauchy(x, from, to);
    }
  }

  static double clamp(double x, double lower, double upper) {
    return x > lower && x < upper ? x : Math.max(lower, Math.min(upper, x));
  }

  /**
   * With w = u(1 &minus; u), the tangent is g(w)(u &minus; 1/2)/w, and g has no pole nearer than
   * &minus;2. The coefficients are mpmath's {@code chebyfit(g, [0, 1/4], 11)}, within 2e-17.
   */
  static double cauchy(double u) {
    double w = u * (1 - u);
    double g = -0.0003221892979383231 * w + 0.0010874225797731093;
    g = ((g * w - 0.002438131613883171) * w + 0.004966048983512829) * w - 0.009959768517383403;
    g = ((g * w + 0.01997891921792433) * w - 0.04031572666018288) * w + 0.0830124163178082;
    g = ((g * w - 0.1845357852876061) * w + 0.6366197723675636) * w + 0.6366197723675814;
    return g * (u - 0.5) / w;
  }
}
