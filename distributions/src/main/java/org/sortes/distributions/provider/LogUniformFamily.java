package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.LogUniform;

/** Provides {@code log-uniform}. */
@AutoService(Family.class)
public final class LogUniformFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LogUniformFamily() {
    super(
        List.of("log-uniform", "loguniform", "reciprocal"),
        "Uniform in the logarithm between min and max",
        Parameter.positive("min"),
        Parameter.positive("max"));
  }

  @Override
  public Distribution create(Spec spec) {
    return LogUniform.of(read(spec, 0), read(spec, 1));
  }
}
