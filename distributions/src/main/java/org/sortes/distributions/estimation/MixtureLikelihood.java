package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.numerics.optimize.TrustRegion;

/** The likelihood of a mixture, summed part by part, with a floor under the spread of each. */
final class MixtureLikelihood extends Likelihood {
  /** A part that stands for fewer values than this is likely to be an accident of the sample. */
  private static final double FEW_VALUES = 5;

  /** The log-likelihood that such a part, or one on its floor, must gain to be preferred. */
  private static final double HANDICAP = 10;

  final SpreadFloor floor;

  MixtureLikelihood(Model model, Observations data, @Nullable ToDoubleFunction<double[]> penalty) {
    super(model, data, penalty);
    floor = new SpreadFloor(data, model.parts.size());
  }

  Distribution part(double[] values, int j) {
    return model.parts.get(j).distribution(model.slice(values, j));
  }

  Distribution[] parts(double[] values) {
    Distribution[] parts = new Distribution[model.parts.size()];
    Arrays.setAll(parts, j -> part(values, j));
    return parts;
  }

  /** The weights over their sum. */
  double[] shares(double[] values) {
    double[] weights = model.weights(values);
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** A density and a mass cannot be added, and an angle must wrap alike in every part. */
  static boolean areAlike(Distribution[] parts) {
    return Arrays.stream(parts)
        .allMatch(
            part ->
                part.kind() != Distribution.Kind.MIXED
                    && part.isDiscrete() == parts[0].isDiscrete()
                    && part.circularPeriod().equals(parts[0].circularPeriod()));
  }

  @Override
  double mean(double[] values) {
    Distribution[] parts = parts(values);
    double mean = areAlike(parts) ? byParts(parts, shares(values)) : super.mean(values);
    for (int j = 0; j < parts.length && Double.isFinite(mean); j++) {
      mean -= floor.penalty(j, parts[j]);
    }
    return mean;
  }

  private double byParts(Distribution[] parts, double[] shares) {
    RowLikelihood[] terms =
        Arrays.stream(parts).map(RowLikelihood::new).toArray(RowLikelihood[]::new);
    double[] logs = new double[parts.length];
    double[] chances = new double[parts.length];
    double sum = 0;
    for (int start = 0; start < data.rows(); start += RowLikelihood.BLOCK) {
      double block = 0;
      for (int row = start; row < Math.min(data.rows(), start + RowLikelihood.BLOCK); row++) {
        for (int j = 0; j < parts.length; j++) {
          logs[j] = terms[j].of(data, row);
        }
        double most = weigh(logs, shares, chances);
        double total = 0;
        for (double chance : chances) {
          total += chance;
        }
        block += (double) data.count(row) * (most + log(total));
      }
      sum += block;
    }
    return sum / data.effectiveSize();
  }

  /** Sets each part's share of a row's likelihood, over e to the power that it returns. */
  static double weigh(double[] logs, double[] shares, double[] chances) {
    double most = logs[0];
    for (double log : logs) {
      most = log > most ? log : most;
    }
    for (int j = 0; j < logs.length; j++) {
      chances[j] = logs[j] == most ? shares[j] : shares[j] * exp(logs[j] - most);
    }
    return most;
  }

  @Override
  TrustRegion.Objective objective(SearchSpace space) {
    return penalty == null ? new MixtureDerivatives(this, space) : super.objective(space);
  }

  @Override
  boolean adaptTo(double[] values) {
    boolean changed = false;
    try {
      for (int j = 0; j < model.parts.size(); j++) {
        changed |= floor.adaptTo(j, part(values, j));
      }
    } catch (IllegalArgumentException noSuchMember) {
      // The search finds that out for itself.
      return false;
    }
    return changed;
  }

  @Override
  void annotate(Solution solution) {
    for (int j = 0; j < model.parts.size(); j++) {
      if (floor.penalty(j, part(solution.values, j)) > 0) {
        solution.floored = true;
        solution.dropErrors();
        solution.notes.add(
            ("part %s would collapse on a single value, so its interquartile range is held at"
                    + " about %s, half the gap between the values there")
                .formatted(j + 1, Text.of(twoDigits(floor.floor(j)))));
      }
    }
  }

  private static double twoDigits(double value) {
    return new BigDecimal(value).round(new MathContext(2)).doubleValue();
  }

  @Override
  double handicap(double[] values) {
    double size = data.effectiveSize();
    double[] shares = shares(values);
    double handicap = 0;
    for (int j = 0; j < shares.length; j++) {
      boolean doubtful = shares[j] * size < FEW_VALUES || floor.penalty(j, part(values, j)) > 0;
      handicap += doubtful ? HANDICAP / size : 0;
    }
    return handicap;
  }
}
