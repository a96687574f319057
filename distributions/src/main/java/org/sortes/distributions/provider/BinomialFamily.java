package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Binomial;

/** Provides {@code binomial}. */
@AutoService(Family.class)
public final class BinomialFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public BinomialFamily() {
    super(
        List.of("binomial", "binom"),
        "Successes in n independent trials",
        Parameter.whole("n", 0, Long.MAX_VALUE),
        Parameter.closed("p", 0, 1));
  }

  @Override
  public Distribution create(Spec spec) {
    return Binomial.of(spec.wholeNumber("n"), spec.number("p"));
  }
}
