package org.sortes.api;

/**
 * The plugin interface of a family of random vectors, behind {@link RandomVector#parse}.
 *
 * @since 0.2.0
 */
public interface VectorFamily extends Provider {
  /**
   * Makes one member of the family.
   *
   * @param spec its parameters
   * @return a vector whose {@code toString()} is a spec that gives an equal one
   */
  RandomVector create(Spec spec);
}
