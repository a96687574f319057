package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.LogNormal;

/** Provides {@code lognormal}. */
@AutoService(Family.class)
public final class LogNormalFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LogNormalFamily() {
    super(
        List.of("lognormal", "log-normal", "lognorm", "lnorm"),
        "The exponential of a normal variable",
        Parameter.real("meanlog"),
        Parameter.positive("sdlog"));
  }

  @Override
  public Distribution create(Spec spec) {
    return LogNormal.of(read(spec, 0), read(spec, 1));
  }
}
