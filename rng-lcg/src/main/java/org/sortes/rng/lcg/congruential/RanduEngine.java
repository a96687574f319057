package org.sortes.rng.lcg.congruential;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import org.sortes.api.Engine;
import org.sortes.api.Spec;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.modular.Recurrence;

/**
 * IBM's RANDU, kept as a control: Z₂ = 6Z₁ &minus; 9Z₀ (mod m), so its triples lie on 15 planes.
 */
@AutoService(Engine.class)
public final class RanduEngine extends CongruentialEngine {
  private static final Recurrence RECURRENCE =
      new Recurrence(65539, 0, new Modulus(BigInteger.valueOf(1L << 31)));

  @Override
  public String id() {
    return "randu";
  }

  @Override
  public String description() {
    return "KNOWN BAD, for demonstration: Z = 65539 Z mod 2^31, whose triples lie on 15 planes";
  }

  @Override
  public Recurrence recurrence(Spec spec) {
    return RECURRENCE;
  }

  @Override
  int leastState() {
    return 1;
  }
}
