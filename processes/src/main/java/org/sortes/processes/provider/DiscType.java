package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.plane.Region;
import org.sortes.processes.plane.RegionType;

/** The spec {@code disc}. */
@AutoService(RegionType.class)
public final class DiscType implements RegionType {
  private static final Parameter RADIUS = Parameter.positive("radius");
  private static final Parameter X = Parameter.real("x").withDefault(0);
  private static final Parameter Y = Parameter.real("y").withDefault(0);

  @Override
  public String id() {
    return "disc";
  }

  @Override
  public String description() {
    return "A disc around (x, y)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RADIUS, X, Y);
  }

  @Override
  public List<String> aliases() {
    return List.of("disk");
  }

  @Override
  public Region create(Spec spec) {
    return Region.disc(X.read(spec), Y.read(spec), RADIUS.read(spec));
  }
}
