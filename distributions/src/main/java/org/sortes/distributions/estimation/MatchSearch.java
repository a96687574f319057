package org.sortes.distributions.estimation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Condition.Scale;
import org.sortes.numerics.optimize.Axis;
import org.sortes.numerics.optimize.LevenbergMarquardt;

/**
 * Finds the member of a model that meets as many conditions as it has free parameters. It descends
 * from the most promising of many starts, and gives a member only after checking every condition.
 */
final class MatchSearch {
  /** No descent begins once this many members have been made. */
  private static final int BUDGET = 10_000;

  /** The longest step in the logarithm or logit of a parameter. */
  private static final double LONGEST_STEP = 2;

  /** A sum of squared misses from which a descent is nearly sure to arrive. */
  private static final double NEAR = 1e-7;

  @SuppressWarnings("ArrayRecordComponent") // Starts are only sorted, never compared for equality.
  private record Start(double[] values, double squares) {}

  private final MatchStarts starts;
  private final MatchEquations equations;
  private final List<Axis> axes;
  private final int[] whole;
  private double leastSquares = Double.POSITIVE_INFINITY;

  /** The member that came nearest, if any could be made. */
  @Nullable Distribution nearest;

  /** Whether the conditions were met, but by many members. */
  boolean undecided;

  MatchSearch(Model model, List<Condition> conditions) {
    starts = MatchStarts.of(conditions);
    equations = new MatchEquations(model, conditions, starts.spread());
    axes = equations.axes;
    whole = IntStream.range(0, axes.size()).filter(equations::isWhole).toArray();
  }

  /** Why a member that was tried could not be made; empty if all could. */
  String refusal() {
    return equations.refusal;
  }

  /** The member, or null if none is found. */
  @Nullable Distribution find() {
    int location = location();
    double[] values = round(60, 4, location);
    values = values != null || location < 0 ? values : round(500, 10, location);
    values = values != null ? values : round(1500, 24, -1);
    if (values == null) {
      return null;
    }
    undecided = hasTwin(values, location);
    return equations.member(tidied(values));
  }

  /** The index of a parameter that only shifts the members, or -1. */
  private int location() {
    double size = Math.abs(starts.least()) + Math.abs(starts.most()) + starts.spread();
    for (double[] point : starts.points(axes, 20, -1)) {
      double[] values = equations.valuesAt(point);
      if (equations.member(values) != null) {
        return IntStream.range(0, axes.size())
            .filter(j -> equations.isLocation(j, values, size))
            .findFirst()
            .orElse(-1);
      }
    }
    return -1;
  }

  /** Ranks some starts and descends from a few, on each scale that suits the conditions. */
  private double @Nullable [] round(int count, int descents, int location) {
    List<Scale> scales = new ArrayList<>(List.of(Scale.LINEAR));
    if (starts.least() > 0 && location < 0) {
      scales.add(starts.most() + starts.spread() > 4 * starts.least() ? 0 : 1, Scale.LOGARITHMIC);
    }
    for (Scale scale : scales) {
      if (equations.members >= BUDGET) {
        break;
      }
      List<Start> ranked =
          starts.points(axes, count, location).stream()
              .map(equations::valuesAt)
              .map(values -> new Start(values, equations.squares(values, scale)))
              .filter(start -> start.squares < Double.POSITIVE_INFINITY)
              .sorted(Comparator.comparingDouble(Start::squares))
              .toList();
      // The best starts tend to be alike, so the later ones are spread down the list.
      int stride = Math.max(1, ranked.size() / descents / 2);
      for (int i = 0;
          i < descents && i * stride < ranked.size() && equations.members < BUDGET;
          i++) {
        double[] values = solved(ranked.get(i * stride).values, scale);
        if (values != null) {
          return values;
        }
      }
    }
    return null;
  }

  private double @Nullable [] solved(double[] start, Scale scale) {
    double[] near = descend(start, scale, NEAR);
    if (equations.squares(near, scale) > NEAR) {
      return finished(near);
    }
    // A round value may be the end of a range, or have a formula of its own. Either is hard to
    // reach.
    for (int j = 0; j < near.length && whole.length == 0; j++) {
      double round = Math.rint(near[j]) + 0.0;
      if (Math.abs(near[j] - round) < 0.02 && Math.abs(round) <= 2) {
        double[] values = equations.located(descend(Model.with(near, j, round), scale, 0, j));
        if (equations.squares(values, Scale.PROBABILITY) < 1e-22 && equations.areMetBy(values)) {
          return values;
        }
      }
    }
    return finished(descend(near, scale, 0));
  }

  /** Moves the values that are neither held nor an open location. */
  private double[] descend(double[] values, Scale scale, double goal, int... held) {
    int[] moving =
        IntStream.range(0, values.length)
            .filter(j -> !Double.isNaN(values[j]) && Arrays.stream(held).noneMatch(k -> k == j))
            .toArray();
    UnaryOperator<double[]> valuesAt =
        point -> {
          double[] moved = values.clone();
          for (int k = 0; k < moving.length; k++) {
            moved[moving[k]] = axes.get(moving[k]).value(point[k]);
          }
          return moved;
        };
    double[] start =
        Arrays.stream(moving).mapToDouble(j -> axes.get(j).coordinate(values[j])).toArray();
    double[] limits =
        Arrays.stream(moving)
            .mapToDouble(j -> axes.get(j).isLinear() ? Double.POSITIVE_INFINITY : LONGEST_STEP)
            .toArray();
    return valuesAt.apply(
        new LevenbergMarquardt(
                t -> equations.misses(valuesAt.apply(t), scale),
                start,
                limits,
                Math.min(1, starts.spread()))
            .solve(goal));
  }

  /** Values near the end of a descent that meet the conditions, or null. */
  private double @Nullable [] finished(double[] end) {
    for (int corner = 0; corner < 1 << whole.length; corner++) {
      // The nearest whole numbers first, then those on the other side.
      double[] values = end.clone();
      for (int k = 0; k < whole.length; k++) {
        double nearer = Math.rint(end[whole[k]]);
        values[whole[k]] =
            (corner >> k & 1) == 0 ? nearer : nearer + Math.signum(end[whole[k]] - nearer);
      }
      double[] located = equations.located(values);
      if (whole.length == 0 && equations.areMetBy(located)) {
        return located;
      }
      double squares = equations.squares(located, Scale.LINEAR);
      if (squares < leastSquares) {
        leastSquares = squares;
        nearest = equations.member(located);
      }
      double[] polished = descend(located, Scale.PROBABILITY, 0, whole);
      if (equations.areMetBy(polished)) {
        return polished;
      }
    }
    return null;
  }

  /** Steps aside from a solution. If the descent does not lead back, there is a line of them. */
  private boolean hasTwin(double[] values, int location) {
    Distribution found = equations.member(values);
    if (found == null || found.isDiscrete() || whole.length > 0) {
      return false;
    }
    double[] aside = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      double unit = axes.get(j).isLinear() ? Math.min(1, starts.spread()) : 1;
      if (axes.get(j).isLinear()
          && equations.squares(Model.with(values, j, values[j] + unit), Scale.PROBABILITY) < 1e-6) {
        unit = starts.spread();
      }
      aside[j] = axes.get(j).coordinate(values[j]) + unit * (j % 2 == 0 ? 0.011 : -0.017) * (1 + j);
    }
    double[] start = equations.valuesAt(aside);
    double[] back = location < 0 ? start : Model.with(start, location, Double.NaN);
    for (double goal : new double[] {1e-12, 1e-26}) {
      double[] end = descend(back, Scale.PROBABILITY, goal);
      if (equations.squares(end, Scale.PROBABILITY) > goal
          || IntStream.range(0, values.length)
              .noneMatch(
                  j -> Math.abs(end[j] - values[j]) > 0.2 * Math.abs(start[j] - values[j]))) {
        return false;
      }
      back = end;
    }
    return true;
  }

  /**
   * Drops the digits that the conditions do not decide, so that a shape of 9 prints as 9, and the
   * last bits of a platform's functions seldom show.
   */
  private double[] tidied(double[] values) {
    double noise = Math.max(1e-28, 4 * equations.squares(values, Scale.PROBABILITY));
    double[] tidy = values;
    for (int digits : new int[] {0, 6, 14}) {
      for (int j = 0; j < tidy.length; j++) {
        double[] trial = Model.with(tidy, j, digits == 0 ? 0 : rounded(tidy[j], digits));
        double allowed = digits == 14 ? Math.max(noise, 1e-23) : noise;
        boolean harmless = equations.squares(trial, Scale.PROBABILITY) <= allowed;
        tidy = harmless && equations.areMetBy(trial) ? trial : tidy;
      }
    }
    return tidy;
  }

  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? Double.parseDouble(new BigDecimal(value).round(new MathContext(digits)).toString())
        : value;
  }
}
