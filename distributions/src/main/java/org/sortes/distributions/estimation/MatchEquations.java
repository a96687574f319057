package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.distributions.estimation.Condition.Scale;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.LevenbergMarquardt;

/**
 * How far the members of a model are from some conditions, as a function of the free parameters.
 *
 * <p>A value of NaN stands for a location that is still to be chosen. It is set so that the middle
 * condition holds, which takes it out of the search.
 */
final class MatchEquations {
  /** A bound this far out only says that a whole number fits a long. */
  private static final double NO_BOUND = 1e15;

  final List<Axis> axes;
  private final Model model;
  private final List<Condition> conditions;
  private final double spread;
  private final int[] free;

  /** How many members have been made. */
  int members;

  /** Why the last member that could not be made was refused. */
  String refusal = "";

  MatchEquations(Model model, List<Condition> conditions, double spread) {
    this.model = model;
    this.conditions = conditions;
    this.spread = spread;
    free = Model.open(model.given());
    axes = Arrays.stream(free).mapToObj(i -> axis(model.slot(i))).toList();
  }

  private static Axis axis(Model.Slot slot) {
    double lower = slot.parameter().lowerBound();
    double upper = slot.parameter().upperBound();
    double margin = slot.isWhole() ? 0.5 : 0;
    return new Axis(
        lower < -NO_BOUND ? Double.NEGATIVE_INFINITY : lower - margin,
        upper > NO_BOUND ? Double.POSITIVE_INFINITY : upper + margin);
  }

  boolean isWhole(int j) {
    return model.slot(free[j]).isWhole();
  }

  double[] valuesAt(double[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, j -> axes.get(j).value(point[j]));
    return values;
  }

  /** Whether a parameter only shifts the member with these values. */
  boolean isLocation(int j, double[] values, double size) {
    if (!axes.get(j).isLinear()
        || isWhole(j)
        || conditions.stream().allMatch(Condition::isSpread)) {
      return false;
    }
    Distribution left = member(Model.with(values, j, -size));
    Distribution right = member(Model.with(values, j, size));
    try {
      return left != null
          && right != null
          && Math.abs(right.quantile(0.2) - left.quantile(0.2) - 2 * size) < 1e-9 * size
          && Math.abs(right.quantile(0.7) - left.quantile(0.7) - 2 * size) < 1e-9 * size;
    } catch (IllegalArgumentException refusedLate) {
      return false;
    }
  }

  /** The values with their location chosen, if it is open and can be. */
  double[] located(double[] values) {
    int[] open = Model.open(values);
    Distribution atZero = open.length == 1 ? member(Model.with(values, open[0], 0)) : null;
    if (atZero == null) {
      return values;
    }
    List<Condition> places = conditions.stream().filter(c -> !c.isSpread()).toList();
    Condition middle = places.get(places.size() / 2);
    try {
      return Model.with(values, open[0], middle.value() - middle.of(atZero));
    } catch (IllegalArgumentException refusedLate) {
      return values;
    }
  }

  @Nullable Distribution member(double[] values) {
    double[] all = model.given();
    for (int j = 0; j < free.length; j++) {
      if (!Double.isFinite(values[j])) {
        return null;
      }
      all[free[j]] = values[j];
    }
    members++;
    try {
      return model.distribution(all);
    } catch (IllegalArgumentException refused) {
      refusal = String.valueOf(refused.getMessage());
      return null;
    }
  }

  /**
   * NaN where there is no member. Between two values of a whole parameter they are interpolated.
   */
  double[] misses(double[] values, Scale scale) {
    for (int j = 0; j < values.length; j++) {
      double floor = Math.floor(values[j]);
      if (isWhole(j) && floor < values[j]) {
        Parameter range = model.slot(free[j]).parameter();
        double[] low = misses(Model.with(values, j, Math.max(floor, range.lowerBound())), scale);
        double[] high =
            misses(Model.with(values, j, Math.min(floor + 1, range.upperBound())), scale);
        double share = values[j] - floor;
        Arrays.setAll(low, i -> low[i] + share * (high[i] - low[i]));
        return low;
      }
    }
    double[] misses = new double[conditions.size()];
    Distribution d = member(located(values));
    try {
      Arrays.setAll(misses, i -> d == null ? Double.NaN : conditions.get(i).miss(d, scale, spread));
    } catch (IllegalArgumentException refusedLate) {
      Arrays.fill(misses, Double.NaN);
    }
    return misses;
  }

  double squares(double[] values, Scale scale) {
    return LevenbergMarquardt.squares(misses(values, scale));
  }

  boolean areMetBy(double[] values) {
    Distribution d = member(values);
    try {
      return d != null && conditions.stream().allMatch(c -> c.isMetBy(d, spread));
    } catch (IllegalArgumentException refusedLate) {
      return false;
    }
  }
}
