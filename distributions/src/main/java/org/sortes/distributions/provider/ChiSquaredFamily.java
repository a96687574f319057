package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.ChiSquared;

/** Provides {@code chi-squared}. */
@AutoService(Family.class)
public final class ChiSquaredFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public ChiSquaredFamily() {
    super(
        List.of("chi-squared", "chisq", "chi2", "chi-square"),
        "Sum of df squared standard normal variables",
        Parameter.positive("df"));
  }

  @Override
  public Distribution create(Spec spec) {
    return ChiSquared.of(read(spec, 0));
  }
}
