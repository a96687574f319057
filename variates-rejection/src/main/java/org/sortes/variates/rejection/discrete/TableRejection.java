package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.IntegerDistribution;
import org.sortes.distributions.family.Masses;
import org.sortes.kernels.ValueTable;
import org.sortes.variates.inverse.discrete.ValueTableSampler;

/**
 * The default of the families that state their {@link Masses}. These alone choose among exact
 * samplers:
 *
 * <ul>
 *   <li>a distribution with few values is looked up in a {@link NarrowTable}, from one word;
 *   <li>a wider one is drawn by rejection under a {@link Staircase}, from two, unless a {@link
 *       GeometricSampler} serves;
 *   <li>one that reaches beyond the range of a long is drawn as by {@link TableFree}.
 * </ul>
 */
@AutoService(SamplingMethod.class)
public final class TableRejection implements SamplingMethod {
  static final String ID = "table-rejection";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Counts in bulk: an alias table over single values, or over blocks with rejection";
  }

  @Override
  public boolean supports(Distribution distribution) {
    Masses masses = massesOf(distribution);
    return masses != null && (masses.fitsLong() || TableFree.drawOf(distribution) != null);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Masses masses = massesOf(distribution);
    if (masses == null) {
      throw Draw.unsupported(ID, distribution);
    }
    if (!masses.fitsLong()) {
      return TableFree.sampler(distribution, source, ID);
    }
    NarrowTable table = NarrowTable.of(masses);
    if (table != null) {
      return new ValueTableSampler(
          distribution, source, ID, ValueTable.consecutive(table.first, table.masses));
    }
    double hazard = masses.constantHazard().orElse(0);
    return hazard >= GeometricSampler.LEAST_P && masses.first() == 1
        ? new GeometricSampler(distribution, source, hazard)
        : new StaircaseSampler(distribution, source, new Staircase(masses));
  }

  static @Nullable Masses massesOf(Distribution distribution) {
    return distribution instanceof IntegerDistribution counts ? counts.masses().orElse(null) : null;
  }
}
