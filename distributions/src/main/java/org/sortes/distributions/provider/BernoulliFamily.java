package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Bernoulli;

/** Provides {@code bernoulli}. */
@AutoService(Family.class)
public final class BernoulliFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public BernoulliFamily() {
    super(
        List.of("bernoulli"),
        "One trial: 1 with probability p, else 0",
        Parameter.closed("p", 0, 1));
  }

  @Override
  public Distribution create(Spec spec) {
    return Bernoulli.of(spec.number("p"));
  }
}
