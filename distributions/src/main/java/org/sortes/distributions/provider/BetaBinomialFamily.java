package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.BetaBinomial;

/** Provides {@code beta-binomial}. */
@AutoService(Family.class)
public final class BetaBinomialFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public BetaBinomialFamily() {
    super(
        List.of("beta-binomial", "betabinom"),
        "A binomial whose p is drawn from a beta",
        Parameter.whole("n", 0, Long.MAX_VALUE),
        Parameter.positive("alpha"),
        Parameter.positive("beta"));
  }

  @Override
  public Distribution create(Spec spec) {
    return BetaBinomial.of(spec.wholeNumber("n"), spec.number("alpha"), spec.number("beta"));
  }
}
