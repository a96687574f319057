package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Pert;

/** Provides {@code pert}. */
@AutoService(Family.class)
public final class PertFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public PertFamily() {
    super(
        List.of("pert", "beta-pert"),
        "A smooth three-point estimate: a beta law between min and max",
        Parameter.real("min"),
        Parameter.real("mode"),
        Parameter.real("max"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Pert.of(read(spec, 0), read(spec, 1), read(spec, 2));
  }
}
