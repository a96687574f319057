package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Logistic;

/** Provides {@code logistic}. */
@AutoService(Family.class)
public final class LogisticFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LogisticFamily() {
    super(
        List.of("logistic", "logis"),
        "A bell with exponential tails",
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Logistic.of(read(spec, 0), read(spec, 1));
  }
}
