package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Logarithmic;

/** Provides {@code logarithmic}. */
@AutoService(Family.class)
public final class LogarithmicFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public LogarithmicFamily() {
    super(
        List.of("logarithmic", "logser"),
        "Fisher's logarithmic series on 1, 2, 3, ...",
        Parameter.open("p", 0, 1));
  }

  @Override
  public Distribution create(Spec spec) {
    return Logarithmic.of(spec.number("p"));
  }
}
