package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.LogLogistic;

/** Provides {@code log-logistic}. */
@AutoService(Family.class)
public final class LogLogisticFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LogLogisticFamily() {
    super(
        List.of("log-logistic", "loglogistic", "fisk"),
        "The exponential of a logistic variable",
        Parameter.positive("shape"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return LogLogistic.of(read(spec, 0), read(spec, 1));
  }
}
