package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Exponential;

/** Provides {@code exponential}. */
@AutoService(Family.class)
public final class ExponentialFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public ExponentialFamily() {
    super(
        List.of("exponential", "exp", "expon"),
        "Waiting time at a constant rate",
        Parameter.positive("rate").withAlternative("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return spec.has("scale")
        ? Exponential.withScale(spec.number("scale"))
        : Exponential.withRate(read(spec, 0));
  }
}
