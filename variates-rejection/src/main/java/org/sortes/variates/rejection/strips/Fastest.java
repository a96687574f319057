package org.sortes.variates.rejection.strips;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Atoms;
import org.sortes.distributions.Empirical;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * Chooses the quickest exact method for a long run: {@code strips} for a density, {@code alias} for
 * a discrete distribution with few enough values, and otherwise the default. Nothing is timed, so
 * the choice depends on the distribution alone. The sampler reports the method that was chosen.
 */
@AutoService(SamplingMethod.class)
public final class Fastest implements SamplingMethod {
  /** These defaults look a word up in a table already, or need none. */
  private static final Set<String> QUICK_COUNTS = Set.of("alias", "lemire", "table-rejection");

  /** A larger alias table leaves the fast caches, and takes long to build. */
  private static final int MAX_VALUES = 1 << 16;

  /** An alias table covers all but tails this light. */
  private static final double TAIL = 0x1p-66;

  /** A value that misses the strips costs about as much as this many by a family's own method. */
  private static final double MISS_COST = 16;

  /** One that is found by inversion costs about this many. */
  private static final double INVERSION_COST = 256;

  @Override
  public String id() {
    return "fastest";
  }

  @Override
  public String description() {
    return "The quickest exact method for a long run: mostly strips or alias, or else the default";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return true;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    // The quantile of data is one array access, which no table improves on.
    if (distribution instanceof Empirical) {
      return Sampler.of(distribution, source);
    }
    Sampler quicker;
    try {
      quicker =
          distribution.isDiscrete() ? alias(distribution, source) : strips(distribution, source);
    } catch (IllegalArgumentException refused) {
      quicker = null;
    }
    return quicker != null ? quicker : Sampler.of(distribution, source);
  }

  private static @Nullable Sampler strips(Distribution distribution, UniformSource source) {
    Variable variable = Variable.of(distribution);
    if (variable instanceof Simple.Normal
        || variable instanceof Simple.Exponential
        || variable instanceof Simple.Uniform) {
      return null;
    }
    Layout layout = Layout.of(distribution);
    boolean defaultInverts = distribution.defaultMethod().endsWith("inversion");
    boolean pays =
        (defaultInverts && variable instanceof Simple.Drawn)
            || layout.missed() * MISS_COST + layout.inverted() * INVERSION_COST < 1;
    return pays ? new StripSampler(distribution, source, layout) : null;
  }

  private static @Nullable Sampler alias(Distribution distribution, UniformSource source) {
    boolean pays =
        !QUICK_COUNTS.contains(distribution.defaultMethod()) && hasFewValues(distribution);
    return pays ? Sampler.of(distribution, source, "alias") : null;
  }

  private static boolean hasFewValues(Distribution distribution) {
    double x = distribution.quantile(TAIL);
    double last = distribution.inverseSurvival(TAIL);
    if (distribution.kind() == Distribution.Kind.INTEGER) {
      return last - x < MAX_VALUES;
    }
    for (int count = 0; count < MAX_VALUES; count++) {
      double next = Atoms.after(distribution, x);
      if (next == x || next >= last) {
        return true;
      }
      x = next;
    }
    return false;
  }
}
