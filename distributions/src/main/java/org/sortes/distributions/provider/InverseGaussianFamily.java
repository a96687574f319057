package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.InverseGaussian;

/** Provides {@code inverse-gaussian}. */
@AutoService(Family.class)
public final class InverseGaussianFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public InverseGaussianFamily() {
    super(
        List.of("inverse-gaussian", "wald", "invgauss"),
        "The time at which Brownian motion with drift first reaches a level",
        Parameter.positive("mean"),
        Parameter.positive("shape"));
  }

  @Override
  public Distribution create(Spec spec) {
    return InverseGaussian.of(read(spec, 0), read(spec, 1));
  }
}
