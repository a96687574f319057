package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Power;

/** Provides {@code power}. */
@AutoService(Family.class)
public final class PowerFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public PowerFamily() {
    super(
        List.of("power", "powerlaw", "power-function"),
        "cdf (x/scale)^exponent between 0 and scale",
        Parameter.positive("exponent"),
        Parameter.positive("scale").withDefault(1));
  }

  @Override
  public Distribution create(Spec spec) {
    return Power.of(read(spec, 0), read(spec, 1));
  }
}
