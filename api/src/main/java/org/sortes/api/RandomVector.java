package org.sortes.api;

import java.util.List;
import java.util.Optional;
import org.sortes.api.internal.Vectors;

/**
 * The joint distribution of several variables. It is immutable and thread-safe. A {@link
 * VectorSampler} draws from it.
 *
 * <pre>{@code
 * RandomVector shares = RandomVector.parse("dirichlet(alpha=[1, 2, 3])");
 * double[] one = shares.sampler(UniformSource.seeded(42)).sample();
 * }</pre>
 *
 * <p>An implementation needs only {@link #dimension()} and {@link #sampler}.
 *
 * @since 0.2.0
 */
public interface RandomVector {
  /**
   * Finds a random vector by its spec.
   *
   * @param spec such as {@code multinormal(mean=[0, 0], covariance=[[1, 0.5], [0.5, 2]])}
   * @return the vector
   */
  static RandomVector parse(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds a random vector by a spec that is already parsed.
   *
   * @param spec the family and its parameters
   * @return the vector
   */
  static RandomVector of(Spec spec) {
    return Providers.vectors().resolve(spec).create(spec);
  }

  /**
   * Tells a vector's spec from a distribution's, for a program that takes both. An id that is
   * installed as both means the distribution.
   *
   * @param spec any spec
   * @return true if its id names a {@link VectorFamily} and no {@link Family}
   */
  static boolean isNamedBy(Spec spec) {
    return !Providers.families().has(spec.id()) && Providers.vectors().has(spec.id());
  }

  /**
   * The number of variables.
   *
   * @return one or more
   */
  int dimension();

  /**
   * The names of the variables, which are any text and all different.
   *
   * @return {@code x1}, {@code x2}, ... unless overridden
   */
  default List<String> names() {
    return Vectors.names(dimension());
  }

  /**
   * The distribution of each variable on its own.
   *
   * @return one for each variable, or none if they are not known; the built-in vectors know theirs
   */
  default List<Distribution> margins() {
    return List.of();
  }

  /**
   * Tells whether {@link #logDensity} works.
   *
   * @return false unless overridden
   */
  default boolean hasDensity() {
    return false;
  }

  /**
   * The logarithm of the joint density, or of the probability if the variables are discrete.
   *
   * @param x a value of each variable
   * @return negative infinity outside the support
   * @throws IllegalArgumentException if {@code x} has the wrong length or a NaN
   * @throws UnsupportedOperationException unless {@link #hasDensity()}; it gives the reason
   */
  default double logDensity(double... x) {
    throw new UnsupportedOperationException(this + " states no density");
  }

  /**
   * Prepares to draw.
   *
   * @param source the uniforms, of which the set-up takes none
   * @return a new sampler
   */
  VectorSampler sampler(UniformSource source);

  /**
   * Prepares to make vectors from given uniforms, such as Sobol points. It is cheap to call again
   * for each thread.
   *
   * @return a new instance, which belongs to one thread
   * @throws UnsupportedOperationException if this vector cannot be made so; it gives the reason
   */
  default VectorInversion inversion() {
    throw new UnsupportedOperationException(
        this + " cannot be made by inversion: it draws its values some other way");
  }

  /**
   * What a user should be told about how this vector was made, such as that its matrix was
   * repaired.
   *
   * @return sentences; none as a rule
   */
  default List<String> notes() {
    return List.of();
  }

  /**
   * The spec that gives an equal vector. Where there is one, {@code toString()} is its text.
   *
   * @return the spec, or nothing for a vector with a part made from a lambda or from data
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }
}
