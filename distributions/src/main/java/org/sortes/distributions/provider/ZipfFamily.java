package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Zipf;

/** Provides {@code zipf}. */
@AutoService(Family.class)
public final class ZipfFamily extends ParametricFamily {
  /** For {@link java.util.ServiceLoader}. */
  public ZipfFamily() {
    super(
        List.of("zipf", "zipfian"),
        "Ranks 1..n with masses that fall as a power",
        Parameter.whole("n", 1, Long.MAX_VALUE),
        Parameter.closed("exponent", 0, Double.POSITIVE_INFINITY));
  }

  @Override
  public Distribution create(Spec spec) {
    return Zipf.of(spec.wholeNumber("n"), spec.number("exponent"));
  }
}
