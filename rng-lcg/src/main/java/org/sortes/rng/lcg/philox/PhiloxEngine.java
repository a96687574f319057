package org.sortes.rng.lcg.philox;

import com.google.auto.service.AutoService;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** The counter-based engine: see {@link PhiloxSource}. */
@AutoService(Engine.class)
public final class PhiloxEngine implements Engine {
  @Override
  public String id() {
    return PhiloxSource.ID;
  }

  @Override
  public String description() {
    return "Counter-based Philox-4x64-10, as NumPy's Philox(key=seed); the cheapest streams";
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    return new PhiloxSource(new Philox(seed, 0));
  }

  @Override
  public UniformSource restore(EngineState state) {
    return PhiloxSource.restore(state.words());
  }
}
