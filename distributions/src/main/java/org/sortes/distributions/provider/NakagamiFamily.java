package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Nakagami;

/** Provides {@code nakagami}. */
@AutoService(Family.class)
public final class NakagamiFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public NakagamiFamily() {
    super(
        List.of("nakagami"),
        "The square root of a gamma variable",
        Parameter.positive("shape"),
        Parameter.positive("spread"));
  }

  @Override
  public Distribution create(Spec spec) {
    return Nakagami.of(read(spec, 0), read(spec, 1));
  }
}
