package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.VonMises;

/** Provides {@code von-mises}. */
@AutoService(Family.class)
public final class VonMisesFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public VonMisesFamily() {
    super(
        List.of("von-mises", "vonmises"),
        "An angle, within pi of its mean",
        Parameter.real("mean"),
        Parameter.closed("kappa", 0, Double.POSITIVE_INFINITY));
  }

  @Override
  public Distribution create(Spec spec) {
    return VonMises.of(read(spec, 0), read(spec, 1));
  }
}
