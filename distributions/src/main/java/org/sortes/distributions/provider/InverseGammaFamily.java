package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.InverseGamma;

/** Provides {@code inverse-gamma}. */
@AutoService(Family.class)
public final class InverseGammaFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public InverseGammaFamily() {
    super(
        List.of("inverse-gamma", "invgamma"),
        "The reciprocal of a gamma variable",
        Parameter.positive("shape"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return InverseGamma.of(read(spec, 0), read(spec, 1));
  }
}
