package org.sortes.rng.lcg.pcg;

import com.google.auto.service.AutoService;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** PCG64: see {@link PcgSource}. */
@AutoService(Engine.class)
public final class PcgEngine implements Engine {
  @Override
  public String id() {
    return PcgSource.ID;
  }

  @Override
  public String description() {
    return "PCG XSL RR 128/64, with the values of numpy.random.default_rng(seed)";
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    return new PcgSource(SeedSequence.of(seed));
  }

  @Override
  public UniformSource restore(EngineState state) {
    return PcgSource.restore(state.words());
  }
}
