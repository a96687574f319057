package org.sortes.processes.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.internal.Require;
import org.sortes.distributions.Affine;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.NoncentralChiSquared;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.NormalZiggurat;

/**
 * See {@link PathProcess#cir}. A step of length h from x ends at c times a noncentral &chi;&sup2;
 * (Cox, Ingersoll and Ross 1985), with
 *
 * <pre>
 * c = volatility&sup2; (1 &minus; exp(&minus;rate h))/(4 rate)
 * d = 4 rate mean/volatility&sup2;   degrees of freedom
 * &lambda; = x exp(&minus;rate h)/c
 * </pre>
 *
 * <p>For d &ge; 1 that is a central &chi;&sup2; with d &minus; 1 degrees of freedom, plus (Z +
 * &radic;&lambda;)&sup2;. For less it is a central one with d + 2N, where N counts the events of a
 * unit Poisson process up to &lambda;/2. If the first of them comes at E, then the 2N add nothing
 * when 2E &gt; &lambda;, and else are a noncentral &chi;&sup2; with 2 degrees of freedom and
 * &lambda; &minus; 2E. So the only gamma variable has the same shape at every step, and is drawn in
 * bulk.
 */
final class CoxIngersollRoss extends Diffusion implements MarkovProcess {
  /** No chi-squared variable here exceeds this many times its mean plus 1. */
  private static final double ROOM = 1e3;

  private final double start;
  private final double mean;
  private final double rate;
  private final double volatility;
  private final double freedom;

  CoxIngersollRoss(double start, double mean, double rate, double volatility) {
    this.start = Require.nonNegative("start", start);
    this.mean = Require.positive("mean", mean);
    this.rate = Require.positive("rate", rate);
    this.volatility = Require.positive("volatility", volatility);
    freedom =
        Require.positive(
            "4 rate mean / volatility^2", 4 * (rate / volatility) * (mean / volatility));
  }

  @Override
  public double initialValue() {
    return start;
  }

  /** c, for a step of some length. */
  private double scale(double length) {
    return volatility / 4 * (volatility * GaussianPaths.variance(rate / 2, length));
  }

  @Override
  public Distribution transition(double value, double from, double until) {
    double scale = scale(until - from);
    double noncentrality = value * Elementary.exp(-rate * (until - from)) / scale;
    return Affine.of(NoncentralChiSquared.of(freedom, noncentrality), 0, scale);
  }

  @Override
  public PathGenerator generator(TimeGrid grid) {
    double until = grid.time(grid.steps() - 1);
    GaussianPaths.requireRoom(this, 0, ROOM * (start + mean + scale(until)), until);
    return new Steps(grid);
  }

  /** A path takes all its central chi-squared values first, and then the rest step by step. */
  private final class Steps implements PathGenerator {
    private final TimeGrid grid;
    private final double[] kept;
    private final double[] scales;

    /** Null if it has no degrees of freedom. Bound to each caller's source, never to its own. */
    private final @Nullable Sampler central;

    Steps(TimeGrid grid) {
      this.grid = grid;
      kept = new double[grid.steps()];
      scales = new double[grid.steps()];
      Arrays.setAll(kept, i -> Elementary.exp(-rate * (grid.time(i) - grid.timeBefore(i))));
      Arrays.setAll(scales, i -> scale(grid.time(i) - grid.timeBefore(i)));
      double degrees = freedom >= 1 ? freedom - 1 : freedom;
      central = degrees == 0 ? null : Sampler.of(ChiSquared.of(degrees), UniformSource.seeded(0));
    }

    @Override
    public void fill(UniformSource source, double[] values, int from, int count) {
      Sampler squares = central == null ? null : central.withSource(source);
      int steps = kept.length;
      for (int path = 0, at = from; path < count; path++, at += steps) {
        if (squares == null) {
          Arrays.fill(values, at, at + steps, 0);
        } else {
          squares.fill(values, at, at + steps);
        }
        double x = start;
        for (int i = 0; i < steps; i++) {
          x = scales[i] * values[at + i] + noncentralPart(kept[i] * x, scales[i], source);
          values[at + i] = x;
        }
      }
    }

    /** Everything is multiplied by c, so that a short step's large &lambda; cannot overflow. */
    private double noncentralPart(double remembered, double scale, UniformSource source) {
      double left = remembered;
      double second = 0;
      if (freedom < 1) {
        left += 2 * scale * Elementary.log(source.nextUniform());
        if (left <= 0) {
          return 0;
        }
        double z = NormalZiggurat.of(source.nextLong());
        second = scale * z * z;
      }
      double root = Math.sqrt(left) + Math.sqrt(scale) * NormalZiggurat.of(source.nextLong());
      return root * root + second;
    }

    @Override
    public VectorInversion inversion() {
      return new InvertedSteps(CoxIngersollRoss.this, grid);
    }
  }

  @Override
  Spec parameters() {
    return Spec.of("cir")
        .with("start", start)
        .with("mean", mean)
        .with("rate", rate)
        .with("volatility", volatility);
  }
}
