package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Gev;

/** Provides {@code gev}. */
@AutoService(Family.class)
public final class GevFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public GevFamily() {
    super(
        List.of("gev", "generalized-extreme-value"),
        "Generalized extreme value: the limit of maxima; shape > 0 is the heavy tail",
        Parameter.real("location"),
        Parameter.positive("scale"),
        Parameter.real("shape"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Gev.of(read(spec, 0), read(spec, 1), read(spec, 2));
  }
}
