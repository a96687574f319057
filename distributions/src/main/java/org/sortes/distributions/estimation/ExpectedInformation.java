package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.sinh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.numerics.optimize.Curvature;

/**
 * Standard errors for a closed form that gives none, from Fisher's information: the covariance of
 * the scores under the fitted distribution. It needs no data, so it can wait until it is asked for.
 */
final class ExpectedInformation {
  /** The tanh-sinh rule over the quantiles, out to tails of 1e-13. No node is on the median. */
  private static final double NODE_SPACING = 0.125;

  private static final int NODES_A_SIDE = 24;

  /** Whole numbers are summed one by one if all but 1e-13 of the mass is on so many. */
  private static final int MAX_MASSES = 10_000;

  private ExpectedInformation() {}

  /** NaN for each parameter to which the theory does not apply. */
  static double[] standardErrors(Model whole, Solution solution, long size) {
    double[] values = solution.values;
    double[] errors = new double[values.length];
    Arrays.fill(errors, Double.NaN);
    int[] open = Model.open(whole.given());
    if (Arrays.stream(open).anyMatch(i -> isAtEnd(whole.slot(i).parameter(), values[i]))) {
      return errors;
    }
    boolean[] irregular = new SupportEnds(whole, values, open).irregular();
    Perturbation perturbation = new Perturbation(whole, values);
    int[] regular =
        Arrays.stream(open).filter(i -> !irregular[i] && perturbation.step(i) != 0).toArray();
    Distribution fitted = whole.distribution(values);
    Observations nodes = nodes(fitted);
    double[][] scores = new double[values.length][];
    for (int i : regular) {
      scores[i] = scores(nodes, fitted, perturbation, i);
    }
    double[][] hessian = new double[values.length][values.length];
    for (int i : regular) {
      for (int j : regular) {
        for (int row = 0; row < nodes.rows(); row++) {
          double weight = (double) nodes.count(row) / (double) nodes.size();
          hessian[i][j] -= weight * scores[i][row] * scores[j][row];
        }
      }
    }
    Curvature curvature = Curvature.of(hessian, regular, new double[regular.length], 1e-8);
    if (curvature != null) {
      double[][] covariance = curvature.inverse();
      for (int j = 0; j < regular.length; j++) {
        errors[regular[j]] = Math.sqrt(covariance[j][j] / (double) size);
      }
    }
    return errors;
  }

  private static boolean isAtEnd(Parameter parameter, double value) {
    return parameter.type() == Parameter.Type.CLOSED
        && (value == parameter.lowerBound() || value == parameter.upperBound());
  }

  /** A node that a step of the parameter leaves outside the support is left out. */
  private static double[] scores(
      Observations nodes, Distribution fitted, Perturbation perturbation, int i) {
    double step = perturbation.step(i);
    RowLikelihood here = new RowLikelihood(fitted);
    RowLikelihood there = new RowLikelihood(perturbation.moved(i, step));
    double[] scores = new double[nodes.rows()];
    for (int row = 0; row < scores.length; row++) {
      double score = (there.of(nodes, row) - here.of(nodes, row)) / step;
      scores[row] = Double.isFinite(score) ? score : 0;
    }
    return scores;
  }

  /** Points whose counts are in proportion to their weights in a mean over the distribution. */
  private static Observations nodes(Distribution fitted) {
    List<double[]> nodes = new ArrayList<>();
    double first = fitted.quantile(1e-13);
    double span = fitted.inverseSurvival(1e-13) - first;
    if (fitted.kind() == Distribution.Kind.INTEGER && span < MAX_MASSES) {
      for (int k = 0; k <= span; k++) {
        nodes.add(new double[] {first + k, fitted.mass(first + k)});
      }
    } else {
      for (int k = 0; k < NODES_A_SIDE; k++) {
        double t = (k + 0.5) * NODE_SPACING;
        double tail = 1 / (1 + exp(Math.PI * sinh(t)));
        double weight = NODE_SPACING * Math.PI * (exp(t) - sinh(t)) * tail * (1 - tail);
        nodes.add(new double[] {fitted.quantile(tail), weight});
        nodes.add(new double[] {fitted.inverseSurvival(tail), weight});
      }
    }
    ObservationsBuilder table = Observations.builder();
    for (double[] node : nodes) {
      if (Double.isFinite(node[0])) {
        table.add(node[0], node[0], (long) (node[1] * 1e14));
      }
    }
    return table.build();
  }
}
