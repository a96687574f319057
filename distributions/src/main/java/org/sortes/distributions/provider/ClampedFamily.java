package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Clamped;
import org.sortes.distributions.estimation.Estimable;
import org.sortes.distributions.estimation.Fitting;

/** {@link Clamped} as the spec {@code clamp}. */
@AutoService(Family.class)
public final class ClampedFamily implements Estimable {

  @Override
  public String id() {
    return "clamp";
  }

  @Override
  public String description() {
    return "A distribution whose values beyond a limit move onto it: clamp(D, lower=, upper=)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("lower"), Parameter.other("upper"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Clamped.of(
        Operand.of(spec, "clamp(gamma(shape=2, rate=1), upper=5)"),
        spec.has("lower") ? spec.number("lower") : Double.NEGATIVE_INFINITY,
        spec.has("upper") ? spec.number("upper") : Double.POSITIVE_INFINITY);
  }

  @Override
  public Fitting fitting() {
    return Fitting.ofOperand();
  }
}
