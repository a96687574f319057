package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.plane.Region;
import org.sortes.processes.plane.RegionType;

/** The spec {@code under}. */
@AutoService(RegionType.class)
public final class UnderCurveType implements RegionType {
  private static final Parameter LOWER = Parameter.real("lower");
  private static final Parameter UPPER = Parameter.real("upper");

  @Override
  public String id() {
    return "under";
  }

  @Override
  public String description() {
    return "Between the x axis and a curve, as in under(f=\"sin(x)\", lower=0, upper=3)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("f"), LOWER, UPPER);
  }

  @Override
  public Region create(Spec spec) {
    return Region.under(spec.text("f"), LOWER.read(spec), UPPER.read(spec));
  }
}
