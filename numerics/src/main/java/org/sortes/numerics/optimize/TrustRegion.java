package org.sortes.numerics.optimize;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Climbs to a smooth maximum from values alone: Newton's method on central differences, with each
 * step damped to stay in a region where the quadratic model has proved good.
 *
 * <p>The objective should be of the size of a mean log density, and negative infinity where it is
 * not defined. In k coordinates a step costs k<sup>2</sup> + k + 1 values. From a start that is a
 * few standard errors off, two or three steps do.
 */
public final class TrustRegion {
  /** A function to maximise. */
  @FunctionalInterface
  public interface Objective {
    /** The value, or negative infinity. */
    double value(double[] point);

    /** Whether {@link #derivatives} is cheaper than differences of the value. */
    default boolean hasDerivatives() {
      return false;
    }

    /**
     * Fills in the gradient and the lower triangle of the Hessian, and tells whether they are
     * finite. The {@code steps} suit any differences that it takes itself.
     */
    default boolean derivatives(
        double[] point, double[] steps, double[] gradient, double[][] hessian) {
      return false;
    }
  }

  /** How a climb ended. */
  public enum Outcome {
    /** The Hessian is negative definite, and Newton's step gains less than the tolerance. */
    PEAK,
    /** Next to nothing more can be gained, but on a ridge or on the way to infinity. */
    LEVEL,
    /** It was still rising at the last step allowed. */
    RISING,
    /** It met a corner, an edge or a hopeless point. */
    STALLED
  }

  /** The least share of a coordinate's curvature that is its own: above the differences' error. */
  private static final double LEAST_PIVOT = 1e-7;

  /** A gain below this may be lost in the rounding of a long sum or of a numerical integral. */
  private static final double UNSEEN_GAIN = 1e-9;

  private static final double MAX_BENT_STEP = 3;
  private static final int MAX_REJECTIONS = 16;

  /** A correction moves only in directions whose curvature, in units, is well above this. */
  private static final double STIFF = 0.02;

  private final Objective objective;
  private final Axis[] axes;
  private final int[] all;
  private final CentralDifferences differences;
  private double[] point;
  private double value;
  private double radius = 2;
  private Predicate<double[]> hopeless = point -> false;

  // Where the derivatives were last taken, and the factored Hessian there if it is concave.
  private double[] centre;
  private double centreValue;
  private @Nullable Curvature curvature;

  /**
   * Starts a search, in the coordinates of the axes. The {@code units} guess at the distance along
   * each that changes the objective by 1; a guess that is far off costs only a few values.
   */
  public TrustRegion(Objective objective, Axis[] axes, double[] start, double[] units) {
    this.objective = objective;
    this.axes = axes;
    all = IntStream.range(0, axes.length).toArray();
    differences = new CentralDifferences(objective, axes, units);
    point = start.clone();
    value = objective.value(point);
    centre = point;
    centreValue = value;
  }

  /** Ends the climb as stalled at the first accepted point from which there is no going on. */
  public void stopAt(Predicate<double[]> hopeless) {
    this.hopeless = hopeless;
  }

  /** Climbs until less than {@code tolerance} is left to gain. It may be called again. */
  public Outcome climb(double tolerance, int maxSteps) {
    int idle = 0;
    for (int i = 0; i < maxSteps; i++) {
      if (!Double.isFinite(value) || !differences.evaluate(point, value)) {
        return Outcome.STALLED;
      }
      centre = point;
      centreValue = value;
      curvature = damped(0);
      Outcome summit = curvature == null || differences.isFlat() ? Outcome.LEVEL : Outcome.PEAK;
      double left = Double.POSITIVE_INFINITY;
      if (curvature != null) {
        double[] step = curvature.solve(differences.gradient);
        left = predictedGain(step);
        if (left < tolerance && length(step) <= 1) {
          takeLast(step);
          return summit;
        }
      }
      if (!advance()) {
        double slope = Arrays.stream(all).mapToDouble(this::slopeInUnits).max().orElse(0);
        return left < UNSEEN_GAIN
            ? summit
            : slope * slope < UNSEEN_GAIN ? Outcome.LEVEL : Outcome.STALLED;
      } else if (hopeless.test(point)) {
        return Outcome.STALLED;
      }
      idle = value - centreValue < Math.max(tolerance, UNSEEN_GAIN) ? idle + 1 : 0;
      if (idle > 3) {
        return Outcome.LEVEL;
      }
    }
    return Outcome.RISING;
  }

  /**
   * After a {@link Outcome#PEAK}, checks that the objective is smooth there, and takes the last
   * step again with a gradient whose error is of the fourth order.
   */
  public boolean confirm() {
    if (curvature == null || !differences.refine(centre, centreValue)) {
      return false;
    }
    takeLast(curvature.solve(differences.gradient));
    return true;
  }

  /** The best point so far. */
  public double[] point() {
    return point.clone();
  }

  /** The value there. */
  public double value() {
    return value;
  }

  /** The inverse of minus the Hessian, after a {@link Outcome#PEAK}. */
  public double[][] covariance() {
    if (curvature == null) {
      throw new IllegalStateException("the search did not end at a peak");
    }
    return curvature.inverse();
  }

  private double slopeInUnits(int j) {
    return Math.abs(differences.gradient[j] * metric(j));
  }

  /** So small a gain may not show, so the step is taken unless it plainly loses. */
  private void takeLast(double[] step) {
    double[] last = moved(centre, step, 1);
    double reached = objective.value(last);
    if (reached > centreValue - UNSEEN_GAIN) {
      point = last;
      value = reached;
    }
  }

  /** Takes one step that gains, shrinking the region as need be, and tells whether it could. */
  private boolean advance() {
    for (int rejections = 0; rejections < MAX_REJECTIONS; rejections++) {
      double[] step = boundedStep();
      double expected = predictedGain(step);
      if (!(expected > 1e-16 * Math.max(1, Math.abs(value)))) {
        return false;
      }
      offer(moved(centre, step, 1), expected);
      double ratio = (value - centreValue) / expected;
      double length = length(step);
      if (ratio < 0.25) {
        radius = length / 4;
      } else if (ratio > 0.6) {
        radius = Math.max(radius, 2.5 * length);
      }
      // More than was promised is the sign of a slope that levels off only far away.
      if (ratio > 1.2 && isWithinReach(step, 2)) {
        double[] further = moved(centre, step, 2);
        keepIfHigher(further, objective.value(further));
      }
      if (value > centreValue) {
        return true;
      }
    }
    return false;
  }

  /** A straight step leaves a curved ridge, so one that disappoints is brought back onto it. */
  private void offer(double[] trial, double expected) {
    double reached = objective.value(trial);
    keepIfHigher(trial, reached);
    Curvature stiff = reached - centreValue < 0.6 * expected ? damped(STIFF) : null;
    if (stiff != null && trial.length > 1 && reached > centreValue - 1 && isRidge()) {
      double[] back = stiff.solve(differences.gradientAt(trial));
      if (length(back) < radius) {
        double[] corrected = moved(trial, back, 1);
        keepIfHigher(corrected, objective.value(corrected));
      }
    }
  }

  private boolean isRidge() {
    return damped(-STIFF) == null;
  }

  private void keepIfHigher(double[] candidate, double reached) {
    if (reached > value) {
      point = candidate;
      value = reached;
    }
  }

  /** The step of about the least damping that keeps it in the region. */
  private double[] boundedStep() {
    double[] step = stepIfBounded(0);
    if (step != null) {
      return step;
    }
    double low = 1e-12;
    double high = 1e16;
    step = new double[point.length];
    for (int i = 0; i < 14; i++) {
      double middle = Math.sqrt(low * high);
      double[] trial = stepIfBounded(middle);
      if (trial == null) {
        low = middle;
      } else {
        high = middle;
        step = trial;
      }
    }
    return step;
  }

  private double @Nullable [] stepIfBounded(double damping) {
    Curvature damped = damped(damping);
    if (damped == null) {
      return null;
    }
    double[] step = damped.solve(differences.gradient);
    return length(step) <= radius && isWithinReach(step, 1) ? step : null;
  }

  private boolean isWithinReach(double[] step, double multiple) {
    for (int j = 0; j < step.length; j++) {
      if (!axes[j].isLinear() && Math.abs(multiple * step[j]) > MAX_BENT_STEP) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Curvature damped(double damping) {
    double[] diagonal = new double[point.length];
    for (int j = 0; j < diagonal.length; j++) {
      diagonal[j] = damping / metric(j) / metric(j);
    }
    return Curvature.of(differences.hessian, all, diagonal, LEAST_PIVOT);
  }

  /** The length of 1 along a coordinate. A log or a logit bends within 1, however flat it looks. */
  private double metric(int j) {
    return axes[j].isLinear() ? differences.unit(j) : Math.min(1, differences.unit(j));
  }

  private double length(double[] step) {
    double sum = 0;
    for (int j = 0; j < step.length; j++) {
      sum += (step[j] / metric(j)) * (step[j] / metric(j));
    }
    return Math.sqrt(sum);
  }

  private double predictedGain(double[] step) {
    double gain = 0;
    for (int i = 0; i < step.length; i++) {
      double slope = differences.gradient[i] + differences.hessian[i][i] * step[i] / 2;
      for (int j = 0; j < i; j++) {
        slope += differences.hessian[i][j] * step[j];
      }
      gain += slope * step[i];
    }
    return gain;
  }

  private static double[] moved(double[] from, double[] step, double multiple) {
    double[] moved = from.clone();
    for (int j = 0; j < moved.length; j++) {
      moved[j] += multiple * step[j];
    }
    return moved;
  }
}
