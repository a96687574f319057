package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Normal;

/** Provides {@code normal}. */
@AutoService(Family.class)
public final class NormalFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public NormalFamily() {
    super(
        List.of("normal", "norm", "gaussian"),
        "The bell curve",
        Parameter.real("mean"),
        Parameter.positive("sd"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Normal.of(read(spec, 0), read(spec, 1));
  }
}
