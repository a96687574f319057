package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Spec;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.estimation.Estimable;
import org.sortes.distributions.estimation.Fitting;

/** {@link Mixture} as the spec {@code mix}. */
@AutoService(Family.class)
public final class MixtureFamily implements Estimable {

  @Override
  public String id() {
    return "mix";
  }

  @Override
  public String description() {
    return "One of several distributions, chosen by weight: mix(w: D, ...)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public Distribution create(Spec spec) {
    List<Spec> components = spec.pairSpecs();
    if (components.isEmpty() || !spec.operands().isEmpty()) {
      throw new IllegalArgumentException(
          "mix takes a weight before each distribution, as in"
              + " mix(1: normal(mean=0, sd=1), 3: normal(mean=5, sd=2))");
    }
    return Mixture.of(spec.pairKeys(), components.stream().map(Distribution::of).toList());
  }

  @Override
  public Fitting fitting() {
    return Fitting.ofMixture();
  }
}
