package org.sortes.montecarlo.design;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.PointSet;

/** Provides {@code sobol}. */
@AutoService(Design.class)
public final class Sobol implements Design {
  private final boolean scrambled;

  /** For {@link java.util.ServiceLoader}. */
  public Sobol() {
    this(true);
  }

  private Sobol(boolean scrambled) {
    this.scrambled = scrambled;
  }

  @Override
  public String id() {
    return "sobol";
  }

  @Override
  public String description() {
    return "Sobol points, best in a power of two; scramble is linear (the default) or none";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("scramble"));
  }

  @Override
  public Design configure(Spec spec) {
    String scramble = spec.has("scramble") ? spec.text("scramble") : "linear";
    if (!scramble.equals("linear") && !scramble.equals("none")) {
      throw new IllegalArgumentException(
          "in sobol, scramble must be linear or none, but is " + Text.quoted(scramble));
    }
    return new Sobol(scramble.equals("linear"));
  }

  @Override
  public PointSet points(int dimension, long count, UniformSource source) {
    Require.whole("the number of inputs under sobol", dimension, 1, DirectionNumbers.MAX_DIMENSION);
    Require.whole("count", count, 0, Long.MAX_VALUE);
    return scrambled
        ? SobolPoints.scrambled(dimension, count, source.nextLong())
        : SobolPoints.plain(dimension, count);
  }

  @Override
  public boolean isRandom() {
    return scrambled;
  }

  @Override
  public boolean isSequence() {
    return true;
  }

  @Override
  public List<String> warnings(long count) {
    List<String> warnings = new ArrayList<>();
    if (Long.bitCount(count) > 1) {
      warnings.add(
          "Sobol points are evenly spread only in a power of two, which "
              + count
              + " is not; the one below it is "
              + Long.highestOneBit(count));
    }
    if (!scrambled) {
      warnings.add(
          "the first unscrambled Sobol point is 0, so its values are at or near their lower bounds");
    }
    return warnings;
  }

  @Override
  public String toString() {
    return scrambled ? "sobol" : "sobol(scramble=none)";
  }
}
