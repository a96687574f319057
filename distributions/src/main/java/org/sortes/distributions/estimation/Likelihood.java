package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.numerics.optimize.TrustRegion;

/** What a search maximises: the log-likelihood over the effective size, less any penalty. */
class Likelihood {
  final Model model;
  final Observations data;
  final @Nullable ToDoubleFunction<double[]> penalty;

  /** Why the family last refused a vector, for the message if it refuses them all. */
  private @Nullable IllegalArgumentException refusal;

  private boolean accepted;
  private @Nullable Extremes extremes;

  Likelihood(Model model, Observations data, @Nullable ToDoubleFunction<double[]> penalty) {
    this.model = model;
    this.data = data;
    this.penalty = penalty;
  }

  static Likelihood of(Model model, Observations data) {
    return of(model, data, null);
  }

  static Likelihood of(
      Model model, Observations data, @Nullable ToDoubleFunction<double[]> penalty) {
    return model.structure == Fitting.Structure.MIXTURE
        ? new MixtureLikelihood(model, data.compact(), penalty)
        : new Likelihood(model, data.compact(), penalty);
  }

  /** The value at a vector; negative infinity if it is not finite or names no distribution. */
  final double at(double[] values) {
    try {
      double mean = mean(values);
      accepted = true;
      mean -= penalty == null || !Double.isFinite(mean) ? 0 : penalty.applyAsDouble(values);
      return Double.isFinite(mean) ? mean : Double.NEGATIVE_INFINITY;
    } catch (IllegalArgumentException e) {
      // Ranges cannot state a rule between parameters, such as min < max; the family enforces it.
      refusal = e;
      return Double.NEGATIVE_INFINITY;
    }
  }

  double mean(double[] values) {
    if (model.structure == Fitting.Structure.SHIFT_AND_SCALE) {
      // Moving the data once is several times quicker than moving the distribution for each value.
      Distribution operand = model.parts.get(0).distribution(model.slice(values, 0));
      double scale = model.own(values, 1);
      if (operand.kind() == Distribution.Kind.CONTINUOUS && scale != 0) {
        double sum = new RowLikelihood(operand).sum(data.standardized(model.own(values, 0), scale));
        double exact = scale == 1 ? 0 : (double) data.count(Observations.Kind.EXACT);
        return (sum - exact * log(Math.abs(scale))) / data.effectiveSize();
      }
    }
    return new RowLikelihood(model.trial(values)).sum(data) / data.effectiveSize();
  }

  /** The likelihood in the coordinates of a search. */
  TrustRegion.Objective objective(SearchSpace space) {
    return point -> at(space.values(point));
  }

  /** Readies it for a search from a vector, and tells whether that changed it. */
  boolean adaptTo(double[] values) {
    return false;
  }

  /** Adds to a solution what should be said of it. */
  void annotate(Solution solution) {}

  /** How much lower than its height a peak is ranked, because it rests on very few values. */
  double handicap(double[] values) {
    return 0;
  }

  final Extremes extremes() {
    if (extremes == null) {
      extremes = new Extremes(data);
    }
    return extremes;
  }

  /** The family's own words, if it has refused every vector. */
  final @Nullable IllegalArgumentException refusalOfAll() {
    return accepted ? null : refusal;
  }
}
