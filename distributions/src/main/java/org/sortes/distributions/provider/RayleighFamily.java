package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Rayleigh;

/** Provides {@code rayleigh}. */
@AutoService(Family.class)
public final class RayleighFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public RayleighFamily() {
    super(
        List.of("rayleigh"),
        "The length of a normal vector in the plane",
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Rayleigh.of(read(spec, 0));
  }
}
