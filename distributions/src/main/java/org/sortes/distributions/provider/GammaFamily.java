package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Gamma;

/** Provides {@code gamma}. */
@AutoService(Family.class)
public final class GammaFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public GammaFamily() {
    super(
        List.of("gamma", "erlang"),
        "Sum of exponential waiting times, for any real shape",
        Parameter.positive("shape"),
        Parameter.positive("rate").withAlternative("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return spec.has("scale")
        ? Gamma.withScale(read(spec, 0), spec.number("scale"))
        : Gamma.withRate(read(spec, 0), read(spec, 1));
  }
}
