package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.IrwinHall;

/** Provides {@code irwin-hall}. */
@AutoService(Family.class)
public final class IrwinHallFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public IrwinHallFamily() {
    super(
        List.of("irwin-hall", "irwinhall", "uniform-sum"),
        "The sum of n uniform variables",
        Parameter.whole("n", 1, 1_000_000));
  }

  @Override
  public Distribution create(Spec spec) {
    return IrwinHall.of((int) read(spec, 0));
  }
}
