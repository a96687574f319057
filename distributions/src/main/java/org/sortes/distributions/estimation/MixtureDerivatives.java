package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.numerics.optimize.TrustRegion;

/**
 * The derivatives of a mixture's likelihood in one pass. Each part is differenced in its own few
 * parameters only, and Louis's identity (1982) puts the parts together: with r the chance that a
 * row came from a part, and s and h that part's score and Hessian, the row's score is G = r s, and
 * its Hessian is r (h + s s') &minus; G G'. For four normals that is 20 times less work.
 */
final class MixtureDerivatives implements TrustRegion.Objective {
  /** A part with less chance than this of having given a row adds nothing that could be seen. */
  private static final double NEGLIGIBLE = 1e-14;

  private final MixtureLikelihood likelihood;
  private final SearchSpace space;
  private final Observations data;

  /** The coordinates of each part, and last those of the weights. */
  private final int[][] coordinates;

  MixtureDerivatives(MixtureLikelihood likelihood, SearchSpace space) {
    this.likelihood = likelihood;
    this.space = space;
    data = likelihood.data;
    Model model = likelihood.model;
    int parts = model.parts.size();
    coordinates = new int[parts + 1][];
    for (int j = 0; j <= parts; j++) {
      int from = model.offset(j);
      int to = j < parts ? model.offset(j + 1) : model.size();
      coordinates[j] =
          IntStream.range(0, space.open.length)
              .filter(a -> space.open[a] >= from && space.open[a] < to)
              .toArray();
    }
  }

  @Override
  public double value(double[] point) {
    return likelihood.at(space.values(point));
  }

  @Override
  public boolean hasDerivatives() {
    return true;
  }

  @Override
  public boolean derivatives(
      double[] point, double[] steps, double[] gradient, double[][] hessian) {
    Arrays.fill(gradient, 0);
    Arrays.stream(hessian).forEach(row -> Arrays.fill(row, 0));
    try {
      double[] values = space.values(point);
      Distribution[] centres = likelihood.parts(values);
      if (!MixtureLikelihood.areAlike(centres)) {
        return false;
      }
      Stencil[] stencils = new Stencil[centres.length];
      Arrays.setAll(stencils, j -> new Stencil(j, point, steps));
      double[] shares = likelihood.shares(values);
      sumRows(centres, stencils, shares, gradient, hessian);
      addWeights(point, shares, gradient, hessian);
      for (int j = 0; j < centres.length; j++) {
        stencils[j].addPenalty(centres[j], gradient, hessian);
      }
    } catch (IllegalArgumentException outOfRange) {
      return false;
    }
    return Double.isFinite(Arrays.stream(hessian).flatMapToDouble(Arrays::stream).sum());
  }

  /** The weights are taken as they are here, and not by their logits. */
  private void sumRows(
      Distribution[] centres,
      Stencil[] stencils,
      double[] shares,
      double[] gradient,
      double[][] hessian) {
    int parts = centres.length;
    RowLikelihood[] terms =
        Arrays.stream(centres).map(RowLikelihood::new).toArray(RowLikelihood[]::new);
    double[] logs = new double[parts];
    double[] chances = new double[parts];
    double[] score = new double[gradient.length];
    double unit = 1 / data.effectiveSize();
    for (int row = 0; row < data.rows(); row++) {
      for (int j = 0; j < parts; j++) {
        logs[j] = terms[j].of(data, row);
      }
      MixtureLikelihood.weigh(logs, shares, chances);
      double total = 0;
      for (double chance : chances) {
        total += chance;
      }
      double weight = (double) data.count(row) * unit;
      for (int j = 0; j < parts; j++) {
        chances[j] /= total;
        stencils[j].addRow(row, logs[j], chances[j], weight, score, hessian);
      }
      for (int a : coordinates[parts]) {
        score[a] = chances[partOf(a)] / shares[partOf(a)] - chances[parts - 1] / shares[parts - 1];
      }
      for (int a = 0; a < score.length; a++) {
        double weighted = weight * score[a];
        gradient[a] += weighted;
        for (int b = 0; b <= a; b++) {
          hessian[a][b] -= weighted * score[b];
        }
      }
    }
  }

  /** The part whose weight a coordinate is. */
  private int partOf(int a) {
    return space.open[a] - likelihood.model.offset(coordinates.length - 1);
  }

  /** Adds the terms across a weight and a part, and then changes from weights to their logits. */
  private void addWeights(double[] point, double[] shares, double[] gradient, double[][] hessian) {
    int last = shares.length - 1;
    for (int a : coordinates[last + 1]) {
      for (int b : coordinates[partOf(a)]) {
        hessian[a][b] += gradient[b] / shares[partOf(a)];
      }
      for (int b : coordinates[last]) {
        hessian[a][b] -= gradient[b] / shares[last];
      }
    }
    for (int a : coordinates[last + 1]) {
      double slope = space.axes[a].slope(point[a]);
      for (int b = 0; b < point.length; b++) {
        hessian[Math.max(a, b)][Math.min(a, b)] *= a == b ? slope * slope : slope;
      }
      gradient[a] *= slope;
      hessian[a][a] += gradient[a] * (1 - 2 * shares[partOf(a)]);
    }
  }

  /** One part, moved each way along each of its coordinates and along each pair of them. */
  private final class Stencil {
    private final int part;
    private final int[] own;
    private final double[] inverseSteps;
    private final List<Distribution> moved = new ArrayList<>();
    private final RowLikelihood[] terms;

    // The changes from the centre at the points of the stencil, and the derivatives they give.
    private final double[] changes;
    private final double[] slopes;
    private final double[][] bends;

    Stencil(int part, double[] point, double[] steps) {
      this.part = part;
      own = coordinates[part];
      inverseSteps = Arrays.stream(own).mapToDouble(a -> 1 / steps[a]).toArray();
      for (int a = 0; a < own.length; a++) {
        for (int b = a; b >= 0; b--) {
          for (int sign = 1; sign >= -1; sign -= 2) {
            double[] near = point.clone();
            near[own[a]] = point[own[a]] + sign * steps[own[a]];
            near[own[b]] = point[own[b]] + sign * steps[own[b]];
            moved.add(likelihood.part(space.values(near), part));
          }
        }
      }
      terms = moved.stream().map(RowLikelihood::new).toArray(RowLikelihood[]::new);
      changes = new double[terms.length];
      slopes = new double[own.length];
      bends = new double[own.length][own.length];
    }

    void addRow(
        int row, double centre, double chance, double weight, double[] score, double[][] hessian) {
      if (chance < NEGLIGIBLE) {
        for (int a : own) {
          score[a] = 0;
        }
        return;
      }
      for (int k = 0; k < terms.length; k++) {
        changes[k] = terms[k].of(data, row) - centre;
      }
      difference();
      for (int a = 0; a < own.length; a++) {
        score[own[a]] = chance * slopes[a];
        for (int b = 0; b <= a; b++) {
          hessian[own[a]][own[b]] += weight * chance * (second(a, b) + slopes[a] * slopes[b]);
        }
      }
    }

    void addPenalty(Distribution centre, double[] gradient, double[][] hessian) {
      double penalty = likelihood.floor.penalty(part, centre);
      if (penalty > 0) {
        Arrays.setAll(changes, k -> penalty - likelihood.floor.penalty(part, moved.get(k)));
        difference();
        for (int a = 0; a < own.length; a++) {
          gradient[own[a]] += slopes[a];
          for (int b = 0; b <= a; b++) {
            hessian[own[a]][own[b]] += second(a, b);
          }
        }
      }
    }

    private void difference() {
      int k = 0;
      for (int a = 0; a < own.length; a++) {
        slopes[a] = (changes[k] - changes[k + 1]) * inverseSteps[a] / 2;
        for (int b = a; b >= 0; b--, k += 2) {
          double bend = changes[k] + changes[k + 1];
          bends[a][b] = a == b ? bend : (bend - bends[a][a] - bends[b][b]) / 2;
        }
      }
    }

    private double second(int a, int b) {
      return bends[a][b] * inverseSteps[a] * inverseSteps[b];
    }
  }
}
