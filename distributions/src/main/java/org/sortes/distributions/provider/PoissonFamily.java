package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Poisson;

/** Provides {@code poisson}. */
@AutoService(Family.class)
public final class PoissonFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public PoissonFamily() {
    super(
        List.of("poisson", "pois"),
        "Count of independent events that come at a steady rate",
        Parameter.closed("mean", 0, Double.POSITIVE_INFINITY));
  }

  @Override
  public Distribution create(Spec spec) {
    return Poisson.of(spec.number("mean"));
  }
}
