package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.NegativeBinomial;

/** Provides {@code negative-binomial}. */
@AutoService(Family.class)
public final class NegativeBinomialFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public NegativeBinomialFamily() {
    super(
        List.of("negative-binomial", "nbinom"),
        "Failures before the r-th success, for any real r",
        Parameter.positive("r"),
        Parameter.closed("p", 0, 1));
  }

  @Override
  public Distribution create(Spec spec) {
    return NegativeBinomial.of(spec.number("r"), spec.number("p"));
  }
}
