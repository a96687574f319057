package org.sortes.rng.lcg.mrg;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Engine;
import org.sortes.api.EngineState;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.rng.lcg.philox.Philox;

/**
 * The seeding of {@link MrgSource}. By default it is R's. With {@code seeding=plain} all six values
 * are the seed, as in L'Ecuyer's examples; but then the uniforms of seed 2s are nearly twice those
 * of seed s, modulo 1.
 */
@AutoService(Engine.class)
public final class MrgEngine implements Engine {
  /** R's set.seed discards this many values of its seeding generator. */
  private static final int WARM_UP = 50;

  @Override
  public String id() {
    return MrgSource.ID;
  }

  @Override
  public String description() {
    return "L'Ecuyer's MRG32k3a with its streams, as R's L'Ecuyer-CMRG; seeding is r or plain";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("seeding"));
  }

  @Override
  public UniformSource create(Spec spec, long seed) {
    String seeding = spec.has("seeding") ? spec.text("seeding") : "r";
    return switch (seeding) {
      case "r" ->
          seed == (int) seed
              ? asInR((int) seed)
              : MrgSource.at(new Philox(seed, 0).hash(0, 0, 0, 1));
      case "plain" -> plain(seed);
      default ->
          throw new IllegalArgumentException(
              "seeding must be r or plain, but is " + Text.quoted(seeding));
    };
  }

  /** Takes those values of s &larr; 69069 s + 1 mod 2^32 that are below both moduli. */
  private static MrgSource asInR(int seed) {
    long[] origin = new long[6];
    int s = seed;
    for (int step = 0, taken = 0; taken < origin.length; step++) {
      s = 69069 * s + 1;
      if (step >= WARM_UP && Integer.toUnsignedLong(s) < MrgSource.M2) {
        origin[taken++] = Integer.toUnsignedLong(s);
      }
    }
    return new MrgSource(origin, 0);
  }

  private static MrgSource plain(long seed) {
    long[] origin = new long[6];
    Arrays.fill(
        origin, Require.whole("a plain seed of " + MrgSource.ID, seed, 1, MrgSource.M2 - 1));
    return new MrgSource(origin, 0);
  }

  @Override
  public UniformSource restore(EngineState state) {
    return MrgSource.restore(state.words());
  }
}
