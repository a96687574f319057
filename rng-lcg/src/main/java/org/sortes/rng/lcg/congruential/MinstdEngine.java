package org.sortes.rng.lcg.congruential;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import org.sortes.api.Engine;
import org.sortes.api.Spec;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.modular.Recurrence;

/** The "minimal standard" of Park and Miller (1988), due to Lewis, Goodman and Miller (1969). */
@AutoService(Engine.class)
public final class MinstdEngine extends CongruentialEngine {
  private static final Recurrence RECURRENCE =
      new Recurrence(16807, 0, new Modulus(BigInteger.valueOf((1L << 31) - 1)));

  @Override
  public String id() {
    return "minstd";
  }

  @Override
  public String description() {
    return "Z = 16807 Z mod (2^31 - 1): for textbook examples, too short for large runs";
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
