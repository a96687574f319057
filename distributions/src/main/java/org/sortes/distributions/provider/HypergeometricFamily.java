package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Hypergeometric;

/** Provides {@code hypergeometric}. */
@AutoService(Family.class)
public final class HypergeometricFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public HypergeometricFamily() {
    super(
        List.of("hypergeometric", "hypergeom"),
        "Successes among draws without replacement",
        Parameter.whole("population", 0, Long.MAX_VALUE),
        Parameter.whole("successes", 0, Long.MAX_VALUE),
        Parameter.whole("draws", 0, Long.MAX_VALUE));
  }

  @Override
  public Distribution create(Spec spec) {
    return Hypergeometric.of(
        spec.wholeNumber("population"), spec.wholeNumber("successes"), spec.wholeNumber("draws"));
  }
}
