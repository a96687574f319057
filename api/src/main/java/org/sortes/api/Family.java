package org.sortes.api;

/** The plugin interface of a family of distributions, behind {@link Distribution#parse}. */
public interface Family extends Provider {
  /**
   * Makes the distribution that a spec describes.
   *
   * @param spec its parameters; {@link Parameter#read} gets and checks them
   * @return a distribution whose {@code toString()} is a spec that gives an equal one
   */
  Distribution create(Spec spec);
}
