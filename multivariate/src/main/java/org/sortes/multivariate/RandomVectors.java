package org.sortes.multivariate;

import java.util.List;
import org.sortes.api.Copula;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.internal.Vectors;
import org.sortes.multivariate.vector.Dirichlet;
import org.sortes.multivariate.vector.Elliptical;
import org.sortes.multivariate.vector.Joint;
import org.sortes.multivariate.vector.Limits;
import org.sortes.multivariate.vector.Multinomial;
import org.sortes.multivariate.vector.Sphere;

/**
 * Makes the built-in random vectors from Java values, as {@link RandomVector#parse} does from text.
 *
 * <pre>{@code
 * RandomVector costs = RandomVectors.joint(
 *     List.of("labour", "parts"),
 *     List.of(LogNormal.of(4.7, 0.25), Gamma.withScale(3, 10)),
 *     Copula.parse("gaussian(spearman=0.6)", 2));
 * }</pre>
 *
 * <p>Arrays are copied, and a bad argument is an {@link IllegalArgumentException}. A vector that
 * has a spec is {@link java.io.Serializable} through its text.
 *
 * @since 0.2.0
 */
public final class RandomVectors {
  /** The most variables that a built-in vector or copula has. */
  public static final int MAX_DIMENSION = Limits.MAX_DIMENSION;

  private RandomVectors() {}

  /**
   * Correlated normals. Each variable takes one word and depends on the earlier ones' words alone,
   * so a change in one standard deviation leaves the other variables' draws as they were.
   *
   * @param mean the mean of each variable
   * @param covariance a positive semi-definite matrix, symmetric up to rounding. If it is singular
   *     the vector has no density. {@link Correlations#nearestValid} mends one that is refused.
   * @return the vector
   */
  public static RandomVector multinormal(double[] mean, double[][] covariance) {
    return Elliptical.of(Elliptical.NORMAL, mean, covariance, false);
  }

  /**
   * Student's t in several variables: correlated normals over one shared &radic;(&chi;<sup>2</sup>
   * / df). Its covariance is the scale times df / (df &minus; 2).
   *
   * @param df the degrees of freedom, in [0.05, 1e300]
   * @param location the centre of each variable
   * @param scale a matrix as for {@link #multinormal}
   * @return the vector
   */
  public static RandomVector multiT(double df, double[] location, double[][] scale) {
    return Elliptical.of(Elliptical.df(df), location, scale, false);
  }

  /**
   * Shares that sum to 1. The density is that of all the shares but the last.
   *
   * @param alpha two or more shapes in [1e-300, 1e290], to which the means are in proportion
   * @return the vector
   */
  public static RandomVector dirichlet(double... alpha) {
    return new Dirichlet(alpha);
  }

  /**
   * The counts of n trials in several classes, in a time that hardly grows with n.
   *
   * @param n the number of trials, from 0 to 10<sup>15</sup>
   * @param p the probability of each class; they are divided by their sum, which must be within
   *     1e-5 of 1
   * @return the vector
   */
  public static RandomVector multinomial(long n, double... p) {
    return new Multinomial(n, p);
  }

  /**
   * A uniform point at distance 1 from the origin.
   *
   * @param dimension the number of coordinates
   * @return the vector
   */
  public static RandomVector sphere(int dimension) {
    return new Sphere(dimension, false);
  }

  /**
   * A uniform point within distance 1 of the origin.
   *
   * @param dimension the number of coordinates
   * @return the vector
   */
  public static RandomVector ball(int dimension) {
    return new Sphere(dimension, true);
  }

  /**
   * Any margins, tied by a copula. Each value is the quantile of its margin at the copula's u, read
   * from a table. The error in u is at most 1e-10 of the nearer tail's probability, or what two
   * ulps of the value make where that is more.
   *
   * <p>Continuous margins have the copula's rank correlations. A discrete margin keeps its own
   * distribution, but its ties change the rank correlations: Spearman's is as a rule nearer zero.
   *
   * @param names the name of each variable: any text, not empty, and all different
   * @param margins the distribution of each variable
   * @param copula a copula of as many variables
   * @return the vector, which has a spec if all its parts have
   */
  public static RandomVector joint(
      List<String> names, List<? extends Distribution> margins, Copula copula) {
    return new Joint(names, margins, copula);
  }

  /**
   * A {@linkplain #joint(List, List, Copula) joint} whose variables are {@code x1}, {@code x2}, ...
   *
   * @param margins the distribution of each variable
   * @param copula a copula of as many variables
   * @return the vector
   */
  public static RandomVector joint(List<? extends Distribution> margins, Copula copula) {
    return new Joint(Vectors.names(margins.size()), margins, copula);
  }
}
