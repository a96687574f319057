package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Trapezoidal;

/** Provides {@code trapezoidal}. */
@AutoService(Family.class)
public final class TrapezoidalFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public TrapezoidalFamily() {
    super(
        List.of("trapezoidal", "trapezoid"),
        "A density that rises from a to b, is level to c and falls to d",
        Parameter.real("a"),
        Parameter.real("b"),
        Parameter.real("c"),
        Parameter.real("d"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Trapezoidal.of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
  }
}
