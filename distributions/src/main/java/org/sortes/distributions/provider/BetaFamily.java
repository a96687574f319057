package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Beta;

/** Provides {@code beta}. */
@AutoService(Family.class)
public final class BetaFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public BetaFamily() {
    super(
        List.of("beta"),
        "A proportion between 0 and 1",
        Parameter.positive("alpha"),
        Parameter.positive("beta"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Beta.of(read(spec, 0), read(spec, 1));
  }
}
