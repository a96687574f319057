package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Spec;
import org.sortes.distributions.Categorical;

/** Provides {@code categorical}. */
@AutoService(Family.class)
public final class CategoricalFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public CategoricalFamily() {
    super(List.of("categorical"), "Listed values with weights: categorical(value: weight, ...)");
  }

  @Override
  public Distribution create(Spec spec) {
    double[] values = spec.pairKeys();
    if (values.length == 0 || !spec.operands().isEmpty()) {
      throw new IllegalArgumentException(
          "categorical takes pairs value: weight, as in categorical(1: 0.2, 2: 0.8)");
    }
    return Categorical.of(values, spec.pairNumbers());
  }

  @Override
  public boolean takesOperands() {
    return true;
  }
}
