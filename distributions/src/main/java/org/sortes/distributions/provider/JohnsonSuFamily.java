package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.JohnsonSu;

/** Provides {@code johnson-su}. */
@AutoService(Family.class)
public final class JohnsonSuFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public JohnsonSuFamily() {
    super(
        List.of("johnson-su", "johnsonsu"),
        "The sinh of a normal variable: any skewness, with heavy tails",
        Parameter.real("gamma"),
        Parameter.positive("delta"),
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return JohnsonSu.of(read(spec, 0), read(spec, 1), read(spec, 2), read(spec, 3));
  }
}
