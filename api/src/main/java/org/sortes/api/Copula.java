package org.sortes.api;

import java.util.List;
import java.util.Optional;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;

/**
 * How several variables move together, apart from the distribution of each: the joint distribution
 * of their cdf values U<sub>i</sub> = F<sub>i</sub>(X<sub>i</sub>). The vector {@code joint} ties
 * any margins by one. It is immutable and thread-safe.
 *
 * <p>A copula is drawn through its {@link #scores()} rather than as uniforms, because a double
 * cannot hold a uniform that is within 10<sup>&minus;16</sup> of 1.
 *
 * @since 0.2.0
 */
public interface Copula {
  /**
   * Finds a copula by its spec.
   *
   * @param spec such as {@code gaussian(spearman=0.6)}
   * @param dimension the number of variables, from 1 to 65,536 or the family's own lower limit
   * @return the copula
   */
  static Copula parse(String spec, int dimension) {
    Require.whole("the dimension", dimension, 1, 1 << 16);
    return of(Spec.parse(spec), Vectors.names(dimension));
  }

  /**
   * Finds a copula by a spec that is already parsed.
   *
   * @param spec the family and its parameters
   * @param names what messages call the variables; their number is the dimension
   * @return the copula
   */
  static Copula of(Spec spec, List<String> names) {
    return Providers.copulas().resolve(spec).create(spec, List.copyOf(names));
  }

  /**
   * A random vector that has this copula, and continuous {@linkplain RandomVector#margins()
   * margins} that it states. Each U<sub>i</sub> is the cdf of margin i at score i. The Gaussian
   * copula's scores are normal. Uniforms will do as scores, at the price of the far upper tail.
   *
   * @return the same vector each time
   */
  RandomVector scores();

  /**
   * The number of variables.
   *
   * @return one or more
   */
  default int dimension() {
    return scores().dimension();
  }

  /**
   * The distribution function.
   *
   * @param u a probability for each variable; 1 leaves a variable out
   * @return the probability that every U<sub>i</sub> is at most {@code u[i]}
   */
  double cdf(double... u);

  /**
   * The logarithm of the density, which unless overridden comes from that of the scores.
   *
   * @param u a number strictly between 0 and 1 for each variable
   * @return negative infinity outside the support
   * @throws UnsupportedOperationException if the scores have no density
   */
  default double logDensity(double... u) {
    double[] scores = Vectors.point("u", u, dimension()).clone();
    List<Distribution> margins = scores().margins();
    double apart = 0;
    for (int i = 0; i < u.length; i++) {
      if (!(u[i] > 0 && u[i] < 1)) {
        throw Require.outside("u", u[i], "in (0, 1)");
      }
      scores[i] = margins.get(i).quantile(u[i]);
      apart += margins.get(i).logDensity(scores[i]);
    }
    double together = scores().logDensity(scores);
    if (apart == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("u is too far in a tail for the scores of " + this);
    }
    return together - apart;
  }

  /**
   * Kendall's &tau; of two variables: the probability that two draws put them in the same order,
   * less that of the opposite order.
   *
   * @param i a variable, counted from 0
   * @param j another
   * @return a number in [&minus;1, 1]
   */
  double kendall(int i, int j);

  /**
   * How often two variables are extremely low together.
   *
   * @param i a variable, counted from 0
   * @param j another
   * @return the limit of P(U<sub>j</sub> &le; u | U<sub>i</sub> &le; u) as u falls to 0
   */
  double lowerTailDependence(int i, int j);

  /**
   * How often two variables are extremely high together.
   *
   * @param i a variable, counted from 0
   * @param j another
   * @return the limit of P(U<sub>j</sub> &gt; u | U<sub>i</sub> &gt; u) as u rises to 1
   */
  double upperTailDependence(int i, int j);

  /**
   * What a user should be told about how this copula was made, such as that its matrix was
   * repaired.
   *
   * @return sentences; none as a rule
   */
  default List<String> notes() {
    return List.of();
  }

  /**
   * The spec that gives an equal copula in the same dimension. Where there is one, {@code
   * toString()} is its text.
   *
   * @return the spec, or nothing unless overridden
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }
}
