package org.sortes.rng.lcg.congruential;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import org.sortes.api.Engine;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.rng.lcg.modular.Recurrence;

/** The congruential engine with the user's constants. */
@AutoService(Engine.class)
public final class LcgEngine extends CongruentialEngine {
  @Override
  public String id() {
    return "lcg";
  }

  @Override
  public String description() {
    return "Z = (aZ + c) mod m and U = Z/m, for any modulus up to 2^64";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("a"), Parameter.other("c").withDefault(0), Parameter.other("m"));
  }

  @Override
  public Recurrence recurrence(Spec spec) {
    BigInteger c = spec.has("c") ? spec.bigInteger("c") : BigInteger.ZERO;
    return Recurrence.of(spec.bigInteger("a"), c, spec.bigInteger("m"));
  }
}
