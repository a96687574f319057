package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Gpd;

/** Provides {@code gpd}. */
@AutoService(Family.class)
public final class GpdFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public GpdFamily() {
    super(
        List.of("gpd", "generalized-pareto", "genpareto"),
        "Generalized Pareto: excesses over a threshold; shape > 0 is the heavy tail",
        Parameter.real("location"),
        Parameter.positive("scale"),
        Parameter.real("shape"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Gpd.of(read(spec, 0), read(spec, 1), read(spec, 2));
  }
}
