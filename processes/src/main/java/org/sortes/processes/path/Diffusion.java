package org.sortes.processes.path;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.discovery.Installed;

/** A built-in process, which is printed, compared and serialized as its spec. */
abstract class Diffusion implements PathProcess, Serializable {
  static final Installed<PathType> TYPES = new Installed<>(PathType.class, "path");

  /** The spec, under the id that the process has if no plugin has taken it. */
  abstract Spec parameters();

  @Override
  public final Optional<Spec> spec() {
    return Optional.of(TYPES.builtIn(parameters()));
  }

  /** Not private, so that the subclasses inherit it. */
  final Object writeReplace() {
    return new SerialForm(PathProcess.class, toString());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Diffusion that && parameters().equals(that.parameters());
  }

  @Override
  public final int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public final String toString() {
    return TYPES.builtIn(parameters()).toString();
  }
}
