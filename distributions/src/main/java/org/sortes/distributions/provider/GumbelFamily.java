package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Gumbel;

/** Provides {@code gumbel}. */
@AutoService(Family.class)
public final class GumbelFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public GumbelFamily() {
    super(
        List.of("gumbel", "gumbel-r"),
        "The limit of maxima with light tails",
        Parameter.real("location"),
        Parameter.positive("scale"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Gumbel.of(read(spec, 0), read(spec, 1));
  }
}
