package org.sortes.distributions.internal.likelihood;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.distributions.estimation.Sample;
import org.sortes.numerics.optimize.Newton;

/**
 * The likelihood of a location, a scale and a shape, with exact derivatives from one pass over the
 * data. Its coordinates are the location in units of the starting scale, the log of the scale over
 * the starting scale, and the shape; so the search is the same in any unit of measurement.
 */
public final class LocationScaleLikelihood implements Newton.Objective {
  private static final int MAX_WIDENINGS = 60;

  /** Large data are first fitted on this many values, which saves most passes over all. */
  private static final int PILOT = 20_000;

  private final StandardDensity standard;
  private final Sample sample;
  private final double centre;
  private final double unit;
  private final boolean freeShape;

  private LocationScaleLikelihood(
      StandardDensity standard, Sample sample, double[] start, boolean shape) {
    this.standard = standard;
    this.sample = sample;
    centre = start[0];
    unit = start[1];
    freeShape = shape;
  }

  /**
   * The maximum as (location, scale, shape). Entries of {@code fixed} that are NaN are free, and
   * start from those of {@code guess}.
   */
  public static Newton.Peak maximize(
      StandardDensity standard, Sample sample, double[] guess, double... fixed) {
    int[] free = IntStream.range(0, 3).filter(i -> Double.isNaN(fixed[i])).toArray();
    double[] start = fixed.clone();
    for (int i : free) {
      start[i] = guess[i];
    }
    if (!(start[1] > 0)) {
      sample.requireSpread();
    }
    return pilot(standard, sample, start, free)
        .flatMap(rough -> climb(standard, sample, rough.point, free))
        .or(() -> climb(standard, sample, start, free))
        .orElseThrow(Newton::notConverged);
  }

  private static Optional<Newton.Peak> pilot(
      StandardDensity standard, Sample sample, double[] start, int[] free) {
    try {
      return sample.rows() < 5 * PILOT
          ? Optional.empty()
          : climb(standard, sample.thinned(PILOT), start, free);
    } catch (IllegalArgumentException e) {
      // That a part of the data has no maximum says nothing of the whole.
      return Optional.empty();
    }
  }

  private static Optional<Newton.Peak> climb(
      StandardDensity standard, Sample sample, double[] from, int[] free) {
    double[] start = from.clone();
    boolean freeScale = IntStream.of(free).anyMatch(i -> i == 1);
    boolean freeShape = free[free.length - 1] == 2;
    for (int i = 0; i < MAX_WIDENINGS && !covers(standard, sample, start); i++) {
      if (freeScale) {
        start[1] *= 1.25 + 0.25 * i;
      } else if (free[0] == 0) {
        double inward = covers(standard, sample.min(), start, sample.size()) ? 1 : -1;
        start[0] += inward * start[1] * Math.scalb(0.1, i);
      }
    }
    var likelihood = new LocationScaleLikelihood(standard, sample, start, freeShape);
    return Newton.climb(likelihood, new double[] {0, 0, start[2]}, free).map(likelihood::restore);
  }

  /** Newton's method creeps where one far value outweighs the rest, so no start may have that. */
  private static boolean covers(StandardDensity standard, Sample sample, double[] start) {
    return covers(standard, sample.min(), start, sample.size())
        && covers(standard, sample.max(), start, sample.size());
  }

  private static boolean covers(StandardDensity standard, double x, double[] start, double size) {
    return standard.shape(start[2])
        && standard.at((x - start[0]) / start[1])
        && standard.dzz > -100.0 * size;
  }

  private Newton.Peak restore(Newton.Peak peak) {
    double scale = unit * exp(peak.point[1]);
    return new Newton.Peak(
        new double[] {centre + unit * peak.point[0], scale, peak.point[2]},
        peak.value - log(unit),
        new double[] {unit * peak.unitErrors[0], scale * peak.unitErrors[1], peak.unitErrors[2]});
  }

  @Override
  public void check(double[] point) {
    if (freeShape) {
      standard.check(point[2]);
    }
  }

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    StandardDensity f = standard;
    if (!f.shape(point[2])) {
      return Double.NEGATIVE_INFINITY;
    }
    double inverse = exp(-point[1]);
    double factor = inverse / unit;
    double offset = point[0] * inverse;
    double value = 0;
    double dz = 0;
    double zDz = 0;
    double dzz = 0;
    double zDzz = 0;
    double zzDzz = 0;
    double dk = 0;
    double dzk = 0;
    double zDzk = 0;
    double dkk = 0;
    for (int row = 0; row < sample.rows(); row++) {
      double count = sample.count(row);
      double z = (sample.value(row) - centre) * factor - offset;
      if (!f.at(z)) {
        return Double.NEGATIVE_INFINITY;
      }
      value += count * f.value;
      dz += count * f.dz;
      zDz += count * z * f.dz;
      dzz += count * f.dzz;
      zDzz += count * z * f.dzz;
      zzDzz += count * z * f.dzz * z;
      dk += count * f.dk;
      dzk += count * f.dzk;
      zDzk += count * z * f.dzk;
      dkk += count * f.dkk;
    }
    double n = sample.size();
    gradient[0] = -dz * inverse / n;
    gradient[1] = -zDz / n - 1;
    gradient[2] = dk / n;
    hessian[0][0] = dzz * inverse * inverse / n;
    hessian[1][0] = (zDzz + dz) * inverse / n;
    hessian[1][1] = (zzDzz + zDz) / n;
    hessian[2][0] = -dzk * inverse / n;
    hessian[2][1] = -zDzk / n;
    hessian[2][2] = dkk / n;
    return value / n - point[1];
  }
}
