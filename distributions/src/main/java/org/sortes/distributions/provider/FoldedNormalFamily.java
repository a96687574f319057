package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.FoldedNormal;

/** Provides {@code folded-normal}. */
@AutoService(Family.class)
public final class FoldedNormalFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public FoldedNormalFamily() {
    super(
        List.of("folded-normal", "foldnorm"),
        "The absolute value of a normal variable",
        Parameter.real("mean"),
        Parameter.positive("sd"));
  }

  @Override
  public Distribution create(Spec spec) {
    return FoldedNormal.of(read(spec, 0), read(spec, 1));
  }
}
