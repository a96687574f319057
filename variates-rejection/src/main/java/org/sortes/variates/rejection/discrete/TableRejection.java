package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.ValueTable;

/**
 * The default of the counting families. The parameters alone choose among exact samplers:
 *
 * <ul>
 *   <li>a law with few values is looked up in a {@link NarrowTable}, from one word;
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
    return Curves.of(distribution) != null;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    MassCurve curve = Curves.of(distribution);
    if (curve == null) {
      throw Curves.unsupported(ID, distribution);
    }
    if (!curve.fitsLong()) {
      return new DrawSampler(distribution, source, ID, TableFree.drawOf(distribution), false);
    }
    NarrowTable table = NarrowTable.of(curve);
    if (table != null) {
      return new TableSampler(
          distribution, source, ValueTable.consecutive(table.first, table.masses));
    }
    return distribution instanceof Geometric law && law.p() >= GeometricSampler.LEAST_P
        ? new GeometricSampler(law, source)
        : new StaircaseSampler(distribution, source, new Staircase(curve));
  }
}
