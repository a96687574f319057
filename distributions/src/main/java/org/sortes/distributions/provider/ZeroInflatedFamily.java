package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.ZeroInflated;
import org.sortes.distributions.estimation.Estimable;
import org.sortes.distributions.estimation.Fitting;

/** {@link ZeroInflated} as the spec {@code zero-inflated}. */
@AutoService(Family.class)
public final class ZeroInflatedFamily implements Estimable {
  private static final Parameter P = Parameter.closed("p", 0, 1);

  @Override
  public String id() {
    return "zero-inflated";
  }

  @Override
  public String description() {
    return "Zero with probability p, else a value of D: zero-inflated(D, p=)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(P);
  }

  @Override
  public Distribution create(Spec spec) {
    return ZeroInflated.of(Operand.of(spec, "zero-inflated(poisson(mean=3), p=0.2)"), P.read(spec));
  }

  @Override
  public Fitting fitting() {
    return Fitting.ofZeroInflation();
  }
}
