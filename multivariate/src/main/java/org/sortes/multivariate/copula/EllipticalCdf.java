package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinPi;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.internal.portable.Tails;
import org.sortes.multivariate.vector.ChiScale;
import org.sortes.multivariate.vector.Elliptical;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.quadrature.Quadrature;
import org.sortes.numerics.special.PortableNormal;

/**
 * The cdf of the Gaussian and t copulas. For two variables it is one integral, good to about 1e-12.
 * For more it is an average over fixed quasi-random points, good to about 1e-4.
 */
final class EllipticalCdf {
  private static final int MAX_VARIABLES = 64;
  private static final int POINTS = 1 << 15;

  /** The square of a bound up to this does not overflow. */
  private static final double FARTHEST = 1e150;

  private EllipticalCdf() {}

  static double at(double[] u, double df, double[][] correlations, Distribution score) {
    // The tightest bounds come first, which leaves the least to the later ones.
    int[] active =
        IntStream.range(0, u.length)
            .filter(i -> u[i] < 1)
            .boxed()
            .sorted((i, j) -> Double.compare(u[i], u[j]))
            .mapToInt(i -> i)
            .toArray();
    if (active.length > MAX_VARIABLES) {
      throw new UnsupportedOperationException(
          "this cdf takes at most " + MAX_VARIABLES + " values below 1, not " + active.length);
    }
    double[] bounds = new double[active.length];
    double[][] matrix = new double[active.length][];
    for (int k = 0; k < active.length; k++) {
      double p = u[active[k]];
      double bound = Tails.quantile(score, Math.min(p, 1 - p), p > 0.5);
      bounds[k] = Math.max(-FARTHEST, Math.min(FARTHEST, bound));
      double[] row = correlations[active[k]];
      matrix[k] = Arrays.stream(active).mapToDouble(j -> row[j]).toArray();
    }
    if (active.length == 2) {
      double opposed = Math.max(0, u[active[0]] - (1 - u[active[1]]));
      return opposed + gain(bounds[0], bounds[1], matrix[0][1], df);
    }
    return separated(bounds, Cholesky.of("the matrix", matrix, Vectors.names(active.length)), df);
  }

  /**
   * What the cdf gains as the correlation rises from &minus;1 to &rho;: Plackett's formula, as Genz
   * (2004) extends it to the t, over the angle whose sine is &radic;((1 + &rho;)/2). No term is
   * negative, so a far tail keeps its digits.
   */
  private static double gain(double h, double k, double rho, double df) {
    DoubleUnaryOperator slope =
        turn -> {
          double together = (h + k) / (2 * sinPi(turn));
          double apart = (h - k) / (2 * sinPi(0.5 - turn));
          double square = together * together + apart * apart;
          return exp(df == Elliptical.NORMAL ? -square / 2 : -df / 2 * log1p(square / df));
        };
    return Quadrature.integrate(slope, 0, StrictMath.acos(-rho) / (2 * Math.PI));
  }

  /** Genz's (1992) separation of variables, on Richtmyer's points folded like a tent. */
  private static double separated(double[] bounds, Cholesky factor, double df) {
    double[] steps =
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
            .limit(bounds.length + 1L)
            .mapToDouble(prime -> Math.sqrt(prime.doubleValue()) % 1)
            .toArray();
    DoubleUnaryOperator scale = df == Elliptical.NORMAL ? w -> 1 : new ChiScale(df)::at;
    double[] z = new double[bounds.length];
    double sum = 0;
    for (int point = 0; point < POINTS; point++) {
      double shared = scale.applyAsDouble(tent((point + 0.5) * steps[0]));
      double product = 1;
      for (int i = 0; i < bounds.length && product > 0; i++) {
        double room = bounds[i] / shared;
        for (int j = 0; j < i; j++) {
          room -= factor.entry(i, j) * z[j];
        }
        double own = factor.entry(i, i);
        double chance = own > 0 ? PortableNormal.cdf(room / own) : room >= 0 ? 1 : 0;
        double below = chance * tent((point + 0.5) * steps[i + 1]);
        z[i] = PortableNormal.quantile(Math.max(Double.MIN_NORMAL, below));
        product *= chance;
      }
      sum += product;
    }
    return sum / POINTS;
  }

  private static double tent(double x) {
    return Math.max(0x1p-53, Math.min(1 - 0x1p-53, 2 * Math.abs(x - Math.rint(x))));
  }
}
