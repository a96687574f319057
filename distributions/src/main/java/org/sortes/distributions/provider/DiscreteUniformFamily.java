package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.DiscreteUniform;

/** Provides {@code discrete-uniform}. */
@AutoService(Family.class)
public final class DiscreteUniformFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public DiscreteUniformFamily() {
    super(
        List.of("discrete-uniform"),
        "Whole numbers from min to max, both included, equally likely",
        Parameter.whole("min", Long.MIN_VALUE, Long.MAX_VALUE),
        Parameter.whole("max", Long.MIN_VALUE, Long.MAX_VALUE));
  }

  @Override
  public Distribution create(Spec spec) {
    return DiscreteUniform.of(spec.wholeNumber("min"), spec.wholeNumber("max"));
  }
}
