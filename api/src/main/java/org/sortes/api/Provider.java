package org.sortes.api;

import java.util.List;

/**
 * What all plugins have in common. To be found by {@link java.util.ServiceLoader}, a provider is a
 * public class with a public constructor of no arguments. It must be thread-safe.
 */
public interface Provider {
  /**
   * The name by which specs refer to this provider.
   *
   * @return a lower-case letter followed by lower-case letters, digits and hyphens
   */
  String id();

  /**
   * Other names for it.
   *
   * @return names of the same form as the id
   */
  default List<String> aliases() {
    return List.of();
  }

  /**
   * One line that says what it is, for listings.
   *
   * @return one line for listings
   */
  default String description() {
    return "";
  }

  /**
   * The named parameters of its spec. Any other name is refused before the provider sees it.
   *
   * @return the parameters, in the order in which they are written
   */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Whether its spec may have a name that {@link #parameters()} cannot list, as {@code match} has
   * {@code p99.9}.
   *
   * @param name a name in lower case
   * @return false unless overridden
   * @since 0.2.0
   */
  default boolean takesUnlistedName(String name) {
    return false;
  }

  /**
   * Whether its spec has unnamed arguments, as {@code truncate} and {@code mix} have.
   *
   * @return false to have {@link Spec#operands()} and pairs refused before the provider sees them
   */
  default boolean takesOperands() {
    return false;
  }
}
