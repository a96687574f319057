package org.sortes.rng.lcg.congruential;

import com.google.auto.service.AutoService;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.rng.lcg.modular.Modulus;
import org.sortes.rng.lcg.modular.Recurrence;

/** The generator of {@link java.util.Random}: see {@link JavaRandomSource}. */
@AutoService(Engine.class)
public final class JavaRandomEngine extends CongruentialEngine {
  @Override
  public String id() {
    return JavaRandomSource.ID;
  }

  @Override
  public String description() {
    return "The 48-bit congruential generator of java.util.Random, with the same values";
  }

  @Override
  public Recurrence recurrence(Spec spec) {
    return JavaRandomSource.RECURRENCE;
  }

  @Override
  public long initialState(Modulus m, long seed) {
    return JavaRandomSource.scramble(seed);
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    return new JavaRandomSource(seed);
  }

  @Override
  public UniformSource restore(EngineState state) {
    return JavaRandomSource.restore(state.words());
  }
}
