package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Levy;

/** Provides {@code levy}. */
@AutoService(Family.class)
public final class LevyFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LevyFamily() {
    super(
        List.of("levy"),
        "The time at which Brownian motion first reaches a level",
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Levy.of(read(spec, 0), read(spec, 1));
  }
}
