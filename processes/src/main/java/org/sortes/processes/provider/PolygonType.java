package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import org.sortes.api.Spec;
import org.sortes.processes.plane.Region;
import org.sortes.processes.plane.RegionType;

/** The spec {@code polygon}. */
@AutoService(RegionType.class)
public final class PolygonType implements RegionType {

  @Override
  public String id() {
    return "polygon";
  }

  @Override
  public String description() {
    return "A polygon through vertices x: y, as in polygon(0: 0, 4: 0, 0: 3)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public Region create(Spec spec) {
    if (!spec.operands().isEmpty()) {
      throw new IllegalArgumentException("polygon takes its vertices as pairs x: y");
    }
    return Region.polygon(spec.pairKeys(), spec.pairNumbers());
  }
}
