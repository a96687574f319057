package org.sortes.distributions.estimation;

import static org.sortes.distributions.estimation.SupportEnds.LOWER;
import static org.sortes.distributions.estimation.SupportEnds.UPPER;

import java.util.ArrayList;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.numerics.optimize.Axis;

/**
 * Coordinates without bounds for the open parameters. The range of one that is an end of the
 * support stops at the data, so its coordinate is the log of its distance from them.
 */
final class SearchSpace {
  /** How far inside a closed range, such as [0, 1], a search that would start at its end does. */
  private static final double INSIDE_RANGE = 0.02;

  /** An end of the support this near a value, in spacings of the data, has run into it. */
  private static final double TOUCHING = 1e-4;

  /**
   * An end of a range that a parameter may take.
   *
   * @param inward a modest step from it into the range
   * @param side the side of the support that it is, or -1 if it ends the parameter's own range
   */
  record End(int slot, double value, double inward, int side) {}

  final int[] open;
  final Axis[] axes;
  final List<End> ends = new ArrayList<>();
  private final Likelihood likelihood;
  private final double[] fixed;

  /** The start must name a distribution, though the data need not be possible under it. */
  SearchSpace(Likelihood likelihood, double[] fixed, double[] start) {
    this.likelihood = likelihood;
    this.fixed = fixed;
    open = Model.open(fixed);
    axes = new Axis[open.length];
    SupportEnds support = new SupportEnds(likelihood.model, start, open);
    for (int j = 0; j < open.length; j++) {
      int i = open[j];
      Parameter parameter = likelihood.model.slot(i).parameter();
      double[] range = {parameter.lowerBound(), parameter.upperBound()};
      for (int side = LOWER; side <= UPPER; side++) {
        // The lower end of the support bounds its parameter from above.
        int bounded = UPPER - side;
        double sign = bounded == LOWER ? 1 : -1;
        double limit =
            support.isEnd(side, i)
                ? likelihood.extremes().limit(side) + (start[i] - support.end(side))
                : Double.NaN;
        if (limit > range[LOWER] && limit < range[UPPER]) {
          range[bounded] = limit;
          double room = likelihood.extremes().range() / (likelihood.data.rows() + 3);
          ends.add(new End(i, limit, sign * Math.min(room, (range[1] - range[0]) / 4), side));
        } else if (parameter.type() == Parameter.Type.CLOSED && Double.isFinite(range[bounded])) {
          double room = INSIDE_RANGE * Math.min(1, range[1] - range[0]);
          ends.add(new End(i, range[bounded], sign * room, -1));
        }
      }
      axes[j] = new Axis(range[LOWER], range[UPPER]);
    }
  }

  double[] values(double[] point) {
    double[] values = fixed.clone();
    for (int j = 0; j < open.length; j++) {
      values[open[j]] = axes[j].value(point[j]);
    }
    return values;
  }

  /** The coordinates of a vector, moved inside if it is on or beyond an end. */
  double[] point(double[] values) {
    double[] inside = values.clone();
    for (End end : ends) {
      if ((values[end.slot] - end.value) * Math.signum(end.inward) <= 0) {
        inside[end.slot] = end.value + end.inward;
      }
    }
    double[] point = new double[open.length];
    for (int j = 0; j < open.length; j++) {
      point[j] = axes[j].coordinate(inside[open[j]]);
    }
    return point;
  }

  /** The most that a log or a logit differs between two vectors, unless it has an end to reach. */
  double bentDistance(double[] from, double[] to) {
    double distance = 0;
    for (int j = 0; j < open.length; j++) {
      int i = open[j];
      if (!axes[j].isLinear() && ends.stream().noneMatch(end -> end.slot == i)) {
        distance =
            Math.max(distance, Math.abs(axes[j].coordinate(to[i]) - axes[j].coordinate(from[i])));
      }
    }
    return distance;
  }

  /** A guess at the step in each coordinate that matters: a location is in the data's unit. */
  double[] units(double[] point) {
    double[] units = new double[open.length];
    for (int j = 0; j < open.length; j++) {
      double spread = axes[j].isLinear() ? likelihood.extremes().range() / 6 : 1;
      units[j] = spread < 1 || Math.abs(point[j]) > 10 ? spread : 1;
    }
    return units;
  }

  /** Tells whether an end of the support has all but reached an exact value. */
  boolean touchesData(double[] values) {
    return ends.stream().anyMatch(end -> gap(end, values) < TOUCHING) || nearsPole(values);
  }

  /** Tells whether an end at which the density is infinite is close to an exact value. */
  boolean nearsPole(double[] values) {
    for (End end : ends) {
      if (gap(end, values) < 1) {
        Distribution distribution = likelihood.model.distribution(values);
        double edge = SupportEnds.end(distribution, end.side);
        if (distribution.logDensity(edge) == Double.POSITIVE_INFINITY) {
          return true;
        }
      }
    }
    return false;
  }

  private double gap(End end, double[] values) {
    if (end.side < 0 || !likelihood.extremes().isExact(end.side)) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = Math.abs(values[end.slot] - end.value) - 4 * Math.ulp(end.value);
    return distance / likelihood.extremes().spacing(end.side);
  }
}
