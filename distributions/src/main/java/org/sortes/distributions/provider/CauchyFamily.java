package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Cauchy;

/** Provides {@code cauchy}. */
@AutoService(Family.class)
public final class CauchyFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public CauchyFamily() {
    super(
        List.of("cauchy", "lorentz"),
        "A bell with tails so heavy that it has no mean",
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Cauchy.of(read(spec, 0), read(spec, 1));
  }
}
