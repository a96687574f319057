package org.sortes.distributions;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;
import org.sortes.api.internal.SerialForm;

/**
 * A member of a built-in family. Its spec is its text and its identity.
 *
 * <p>This class and its abstract subclasses add nothing to {@link Distribution}, and cannot be
 * extended outside this package. They are public because the compiler infers them as the common
 * type of two families, as in {@code Stream.of(normal, gamma)}. Declare a {@code Distribution}.
 */
public abstract class ParametricDistribution implements Distribution, Serializable {
  ParametricDistribution() {}

  /** The family's id and this member's parameters. */
  abstract Spec toSpec();

  /** What decides equality within the family; overridden where two specs name one member. */
  Object identity() {
    return toSpec();
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(toSpec());
  }

  /** Java serialization stores the spec. */
  protected final Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Distribution.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParametricDistribution that
        && getClass() == that.getClass()
        && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  /** Returns the spec, which {@link Distribution#parse} reads back as an equal distribution. */
  @Override
  public String toString() {
    return toSpec().toString();
  }
}
