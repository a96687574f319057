package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Laplace;

/** Provides {@code laplace}. */
@AutoService(Family.class)
public final class LaplaceFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LaplaceFamily() {
    super(
        List.of("laplace", "double-exponential"),
        "Two exponential tails back to back",
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Laplace.of(read(spec, 0), read(spec, 1));
  }
}
