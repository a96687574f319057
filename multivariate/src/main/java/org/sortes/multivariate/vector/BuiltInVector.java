package org.sortes.multivariate.vector;

import java.io.NotSerializableException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.internal.SerialForm;

/** A vector whose spec is its text, its identity and its serial form. */
abstract class BuiltInVector implements RandomVector, Serializable {
  /** A spec without arguments that finds the built-in family, even if a plugin has its id. */
  static Spec specOf(String id) {
    return Spec.of(Providers.vectors().builtInName(id));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof BuiltInVector that
            && spec().isPresent()
            && spec().equals(that.spec()));
  }

  @Override
  public final int hashCode() {
    return spec().map(Spec::hashCode).orElse(System.identityHashCode(this));
  }

  @Override
  public String toString() {
    return spec().orElseThrow().toString();
  }

  final Object writeReplace() throws NotSerializableException {
    return SerialForm.of(RandomVector.class, spec(), this);
  }
}
