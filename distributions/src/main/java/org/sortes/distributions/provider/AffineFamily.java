package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Affine;
import org.sortes.distributions.estimation.Estimable;
import org.sortes.distributions.estimation.Fitting;

/** {@link Affine} as the spec {@code affine}. */
@AutoService(Family.class)
public final class AffineFamily implements Estimable {
  private static final Parameter SHIFT = Parameter.real("shift").withDefault(0);
  private static final Parameter SCALE = Parameter.real("scale").withDefault(1);

  @Override
  public String id() {
    return "affine";
  }

  @Override
  public String description() {
    return "A distribution scaled and shifted: affine(D, shift=, scale=)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SHIFT, SCALE);
  }

  @Override
  public Distribution create(Spec spec) {
    return Affine.of(
        Operand.of(spec, "affine(exponential(rate=1), shift=5, scale=2)"),
        SHIFT.read(spec),
        SCALE.read(spec));
  }

  @Override
  public Fitting fitting() {
    return Fitting.ofShiftAndScale();
  }
}
