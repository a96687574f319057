package org.sortes.processes.plane;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.SerialForm;

/** See {@link Region#rectangle}. */
record Rectangle(Box bounds) implements Region, Serializable {
  @Override
  public double[] slice(double x) {
    return new double[] {bounds.yMin(), bounds.yMax()};
  }

  @Override
  public double area() {
    return bounds.width() * bounds.height();
  }

  @Override
  public void scatter(double intensity, UniformSource source, Visitor visitor) {
    for (Areas areas = new Areas(intensity, area(), source); areas.next(); ) {
      visitor.visit(
          Math.min(bounds.xMax(), bounds.xMin() + areas.swept() / bounds.height()),
          Math.min(bounds.yMax(), bounds.yMin() + source.nextUniform() * bounds.height()));
    }
  }

  @Override
  public Optional<Spec> spec() {
    return Regions.builtIn(
        Spec.of("rectangle")
            .with("xmin", bounds.xMin())
            .with("xmax", bounds.xMax())
            .with("ymin", bounds.yMin())
            .with("ymax", bounds.yMax()));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Region.class, spec(), this);
  }

  @Override
  public String toString() {
    return spec().orElseThrow().toString();
  }
}
