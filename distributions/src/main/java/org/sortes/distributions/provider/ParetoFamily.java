package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Pareto;

/** Provides {@code pareto}. */
@AutoService(Family.class)
public final class ParetoFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public ParetoFamily() {
    super(
        List.of("pareto"),
        "A power-law tail that starts at scale (type I)",
        Parameter.positive("shape"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Pareto.of(read(spec, 0), read(spec, 1));
  }
}
