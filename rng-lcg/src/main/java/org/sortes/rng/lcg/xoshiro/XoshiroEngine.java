package org.sortes.rng.lcg.xoshiro;

import com.google.auto.service.AutoService;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** The default engine: see {@link XoshiroSource}. */
@AutoService(Engine.class)
public final class XoshiroEngine implements Engine {
  static final String ID = "xoshiro256x128";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The default: 128 interleaved lanes of xoshiro256++, with streams of any depth";
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    return new XoshiroSource(StreamKey.ofSeed(seed));
  }

  @Override
  public UniformSource restore(EngineState state) {
    return XoshiroSource.restore(state.words());
  }
}
