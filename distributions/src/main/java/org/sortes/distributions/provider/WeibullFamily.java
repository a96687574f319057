package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Weibull;

/** Provides {@code weibull}. */
@AutoService(Family.class)
public final class WeibullFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public WeibullFamily() {
    super(
        List.of("weibull", "weibull-min"),
        "A lifetime whose hazard is a power of its age",
        Parameter.positive("shape"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Weibull.of(read(spec, 0), read(spec, 1));
  }
}
