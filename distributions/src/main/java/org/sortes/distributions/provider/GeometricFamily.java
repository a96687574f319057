package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Geometric;

/** Provides {@code geometric}. */
@AutoService(Family.class)
public final class GeometricFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public GeometricFamily() {
    super(
        List.of("geometric"),
        "Trials up to and including the first success: 1, 2, 3, ...",
        Parameter.closed("p", 0, 1));
  }

  @Override
  public Distribution create(Spec spec) {
    return Geometric.of(spec.number("p"));
  }
}
