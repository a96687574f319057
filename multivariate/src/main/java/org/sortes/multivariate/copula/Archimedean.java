package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.log;

import java.util.Optional;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;

/**
 * A copula C(u) = &psi;(&Sigma; &psi;<sup>&minus;1</sup>(u<sub>i</sub>)), which treats all pairs
 * alike. It is made from a fixed number of standard exponentials.
 *
 * <p>It works with the depth &minus;ln u of each variable, which is close to 1 &minus; u in the
 * upper tail and so keeps the digits of both tails.
 */
abstract class Archimedean extends BuiltInCopula {
  /** Doubles cannot tell a weaker parameter from independence. */
  static final double WEAKEST = 1e-25;

  /** Nor can they tell a stronger one from this, at which no product overflows. */
  static final double STRONGEST = 1e50;

  /** Beyond this the density is a ridge too narrow for doubles. */
  static final double SHARPEST = 1e12;

  private final RandomVector scores = new DepthScores(this);

  Archimedean(Spec spec, int dimension) {
    super(spec, dimension);
  }

  /** The number of exponentials that a vector takes. */
  abstract int inputs();

  /** Writes the depths of one vector, from the exponentials from index {@code first} on. */
  abstract void depths(double[] exponentials, int first, double[] depths, int at);

  /** The log density of the copula at depths that are positive and finite. */
  abstract double logDensityAt(double[] depths);

  /** False if the values lie on a surface, or on a line to within rounding. */
  abstract boolean hasDensity();

  @Override
  public final RandomVector scores() {
    return scores;
  }

  static double[] depthsOf(double[] u) {
    double[] depths = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      depths[i] = 0 - log(u[i]);
    }
    return depths;
  }

  static int indexOfGreatest(double[] values) {
    int greatest = 0;
    for (int i = 1; i < values.length; i++) {
      greatest = values[i] > values[greatest] ? i : greatest;
    }
    return greatest;
  }

  /** The member with the mean tau of all pairs, if that is not below {@code least}. */
  static Optional<Spec> withMeanTau(String id, double[][] kendall, double least) {
    double sum = 0;
    for (int i = 0; i < kendall.length; i++) {
      for (int j = 0; j < i; j++) {
        sum += kendall[i][j];
      }
    }
    double mean = sum / (kendall.length * (kendall.length - 1.0) / 2);
    double tau = Math.max(-0.999999, Math.min(0.999999, Math.rint(mean * 1e6) / 1e6 + 0.0));
    return tau >= least
        ? Optional.of(Spec.of(Providers.copulas().builtInName(id)).with("kendall", tau))
        : Optional.empty();
  }
}
