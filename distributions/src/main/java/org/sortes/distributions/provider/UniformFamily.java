package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Uniform;

/** Provides {@code uniform}. */
@AutoService(Family.class)
public final class UniformFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public UniformFamily() {
    super(
        List.of("uniform", "unif", "rectangular"),
        "Constant density between min and max",
        Parameter.real("min"),
        Parameter.real("max"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Uniform.of(read(spec, 0), read(spec, 1));
  }
}
