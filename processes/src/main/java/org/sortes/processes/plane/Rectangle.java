package org.sortes.processes.plane;

import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** See {@link Region#rectangle}. */
record Rectangle(Box bounds) implements Region {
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
  public String toString() {
    return Spec.of("rectangle")
        .with("xmin", bounds.xMin())
        .with("xmax", bounds.xMax())
        .with("ymin", bounds.yMin())
        .with("ymax", bounds.yMax())
        .toString();
  }
}
