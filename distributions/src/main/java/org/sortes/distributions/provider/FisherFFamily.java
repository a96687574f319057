package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.FisherF;

/** Provides {@code f}. */
@AutoService(Family.class)
public final class FisherFFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public FisherFFamily() {
    super(
        List.of("f", "fisher-f", "fisher-snedecor"),
        "The ratio of two mean squares",
        Parameter.positive("df1"),
        Parameter.positive("df2"));
  }

  @Override
  public Distribution create(Spec spec) {
    return FisherF.of(read(spec, 0), read(spec, 1));
  }
}
