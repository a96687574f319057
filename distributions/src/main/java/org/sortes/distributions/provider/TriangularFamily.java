package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Triangular;

/** Provides {@code triangular}. */
@AutoService(Family.class)
public final class TriangularFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public TriangularFamily() {
    super(
        List.of("triangular", "triang", "triangle"),
        "A density that rises from min to mode and falls to max",
        Parameter.real("min"),
        Parameter.real("mode"),
        Parameter.real("max"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Triangular.of(read(spec, 0), read(spec, 1), read(spec, 2));
  }
}
