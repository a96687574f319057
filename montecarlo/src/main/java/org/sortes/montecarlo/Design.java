package org.sortes.montecarlo;

import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/**
 * A way to spread a model's inputs more evenly than independent draws would, and the plugin
 * interface for adding one. It is immutable and thread-safe.
 *
 * <pre>{@code
 * PointSet normals = Design.sobol().values(Normal.of(0, 1), 1024, UniformSource.seeded(42));
 * double[] values = normals.range(0, 1024);
 * }</pre>
 *
 * <p>Each coordinate of a point gives one input by inversion. There is no method to choose, since
 * any other would undo the spread.
 *
 * @since 0.2.0
 */
public interface Design extends Provider {
  /**
   * {@return scrambled Sobol points, in up to 21,201 dimensions} They are best in a power of two.
   */
  static Design sobol() {
    return parse("sobol");
  }

  /** {@return a Latin hypercube: each coordinate has one point in each of its equal strata} */
  static Design latinHypercube() {
    return parse("lhs");
  }

  /**
   * Finds a design by its spec.
   *
   * @param spec such as {@code sobol}, {@code lhs} or {@code sobol(scramble=none)}
   * @return the design
   */
  static Design parse(String spec) {
    Spec parsed = Spec.parse(spec);
    return installed().resolve(parsed).configure(parsed);
  }

  /** {@return the designs that are installed} */
  static Providers<Design> installed() {
    return InstalledDesigns.ALL.providers();
  }

  /**
   * Makes points in the unit cube. If the design {@linkplain #isRandom() is random}, each point on
   * its own is uniform.
   *
   * @param dimension the number of coordinates
   * @param count the number of points
   * @param source the randomness, which is drawn from during this call only
   * @return points whose coordinates are in [0, 1)
   * @throws IllegalArgumentException if the design has no set of that size
   */
  PointSet points(int dimension, long count, UniformSource source);

  /**
   * Makes values of a distribution, one from each point.
   *
   * @param distribution any distribution
   * @param count the number of values
   * @param source the randomness
   * @return the values, as points of one coordinate
   */
  default PointSet values(Distribution distribution, long count, UniformSource source) {
    return values(new SingleVariable(distribution), count, source);
  }

  /**
   * Makes values of a random vector, one from each point.
   *
   * @param vector one that has an {@linkplain RandomVector#inversion() inversion}, such as a
   *     multinormal, a joint distribution or a path
   * @param count the number of vectors
   * @param source the randomness
   * @return the vectors
   * @throws IllegalArgumentException with the reason, if the vector cannot be made by inversion
   */
  default PointSet values(RandomVector vector, long count, UniformSource source) {
    return InvertedPoints.of(this, vector, count, source);
  }

  /** {@return whether the points depend on the source} Only then can they give an error bar. */
  default boolean isRandom() {
    return true;
  }

  /** {@return whether the first points of a set, in any power of two, are a good set themselves} */
  default boolean isSequence() {
    return false;
  }

  /**
   * What a user should know before using a set.
   *
   * @param count its number of points
   * @return a sentence for each cause of concern
   */
  default List<String> warnings(long count) {
    return List.of();
  }

  /**
   * Applies options. Only a design that has {@link #parameters()} overrides this.
   *
   * @param spec the options
   * @return the design with those options
   */
  default Design configure(Spec spec) {
    return this;
  }
}
