package org.sortes.numerics.optimize;

/**
 * The gradient and Hessian of an objective, by central differences. Each coordinate has a unit, the
 * distance over which the objective changes by about 1, which is learnt as the search goes on.
 */
final class CentralDifferences {
  /** The spacing in units: its square and 1e-16 over its square are both below 1e-7. */
  private static final double SPACING = 3e-4;

  /** A log or a logit that can change by this much unnoticed is not determined by the objective. */
  private static final double WIDEST_BENT_UNIT = 500;

  /** A unit that proves wrong by more than this factor is corrected before it is used. */
  private static final double MISFIT = 30;

  private static final int MAX_TRIALS = 40;

  final double[] gradient;

  /** Only the lower triangle is filled. */
  final double[][] hessian;

  private final TrustRegion.Objective objective;
  private final Axis[] axes;
  private final double[] units;
  private final double[] steps;

  /** f(x + h) + f(x - h) - 2 f(x) along each axis. */
  private final double[] bends;

  private boolean calibrated;

  CentralDifferences(TrustRegion.Objective objective, Axis[] axes, double[] units) {
    this.objective = objective;
    this.axes = axes;
    this.units = units.clone();
    gradient = new double[units.length];
    hessian = new double[units.length][units.length];
    steps = new double[units.length];
    bends = new double[units.length];
  }

  double unit(int j) {
    return units[j];
  }

  /** Tells whether some coordinate has next to no effect. */
  boolean isFlat() {
    for (int j = 0; j < units.length; j++) {
      if (!axes[j].isLinear() && units[j] >= WIDEST_BENT_UNIT) {
        return true;
      }
    }
    return false;
  }

  /** Finds both derivatives at a point, and tells whether they are finite. */
  boolean evaluate(double[] point, double value) {
    if (objective.hasDerivatives() && given(point, value)) {
      return true;
    }
    for (int i = 0; i < point.length; i++) {
      if (!alongAxis(point, value, i)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        double bend = (at(point, i, j, 1) - value) + (at(point, i, j, -1) - value);
        hessian[i][j] = (bend - bends[i] - bends[j]) / 2 / steps[i] / steps[j];
        if (!Double.isFinite(hessian[i][j])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean given(double[] point, double value) {
    for (int j = 0; j < point.length; j++) {
      if (!calibrated && axes[j].isLinear() && !alongAxis(point, value, j)) {
        return false;
      }
      setStep(point, j);
    }
    calibrated = true;
    if (!objective.derivatives(point, steps, gradient, hessian)) {
      return false;
    }
    for (int j = 0; j < point.length; j++) {
      learnUnit(j);
    }
    return true;
  }

  private boolean alongAxis(double[] point, double value, int j) {
    boolean walled = false;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      setStep(point, j);
      double ahead = at(point, j, j, 1) - value;
      double behind = at(point, j, j, -1) - value;
      bends[j] = ahead + behind;
      if (Double.isFinite(bends[j])) {
        gradient[j] = (ahead - behind) / (2 * steps[j]);
        hessian[j][j] = bends[j] / steps[j] / steps[j];
        double factor = learnUnit(j);
        if (factor > 1 / MISFIT && (factor < MISFIT || walled)) {
          return Double.isFinite(hessian[j][j]);
        }
      } else {
        walled = true;
        units[j] /= 10;
      }
      if (SPACING * units[j] < Math.ulp(point[j]) || (walled && trial > MAX_TRIALS / 2)) {
        break;
      }
    }
    return false;
  }

  /** A step that can be added exactly. */
  private void setStep(double[] point, int j) {
    steps[j] = (point[j] + Math.max(SPACING * units[j], Math.ulp(point[j]))) - point[j];
  }

  /** Sets a unit from the derivatives, and returns the factor by which it changed. */
  private double learnUnit(int j) {
    double old = units[j];
    double rate = Math.max(Math.sqrt(Math.abs(hessian[j][j])), Math.abs(gradient[j]));
    double unit = Math.max(old * 1e-3, Math.min(old * 1e3, 1 / rate));
    units[j] = axes[j].isLinear() ? unit : Math.min(unit, WIDEST_BENT_UNIT);
    return units[j] / old;
  }

  private double at(double[] point, int i, int j, int multiple) {
    double[] moved = point.clone();
    moved[i] = point[i] + multiple * steps[i];
    moved[j] = point[j] + multiple * steps[j];
    return objective.value(moved);
  }

  /** The gradient alone at a nearby point, which may not be finite. */
  double[] gradientAt(double[] point) {
    double[] slopes = new double[point.length];
    if (objective.hasDerivatives()
        && objective.derivatives(point, steps, slopes, new double[point.length][point.length])) {
      return slopes;
    }
    for (int j = 0; j < point.length; j++) {
      slopes[j] = (at(point, j, j, 1) - at(point, j, j, -1)) / (2 * steps[j]);
    }
    return slopes;
  }

  /**
   * Repeats the last differences at four times the spacing. It tells whether the curvature is the
   * same, as it is not at a corner, and improves the gradient by Richardson's extrapolation.
   */
  boolean refine(double[] point, double value) {
    for (int j = 0; j < point.length; j++) {
      double ahead = at(point, j, j, 4) - value;
      double behind = at(point, j, j, -4) - value;
      if (!(Math.abs((ahead + behind) / (16 * steps[j]) / steps[j] / hessian[j][j] - 1) < 0.02)) {
        return false;
      }
      if (!objective.hasDerivatives()) {
        gradient[j] += (gradient[j] - (ahead - behind) / (8 * steps[j])) / 15;
      }
    }
    return true;
  }
}
