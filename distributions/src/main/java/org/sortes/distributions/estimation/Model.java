package org.sortes.distributions.estimation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** A family with some parameters fixed: the map from a vector of numbers to a distribution. */
final class Model {
  private final Family family;
  private final Spec spec;
  private final List<Parameter> parameters;
  private final double[] fixed;
  private final List<String> estimated;

  /** The model inside {@code truncate} or {@code affine}, whose parameters are this one's. */
  private final @Nullable Model inner;

  private Model(Family family, Spec spec, @Nullable Model inner) {
    this.family = family;
    this.spec = spec;
    this.inner = inner;
    if (inner != null) {
      parameters = inner.parameters;
      fixed = inner.fixed;
    } else {
      parameters =
          family.parameters().stream()
              .filter(p -> p.type() != Parameter.Type.OTHER && !family.takesOperands())
              .toList();
      fixed = parameters.stream().mapToDouble(this::given).toArray();
    }
    estimated =
        IntStream.range(0, fixed.length)
            .filter(this::isFree)
            .mapToObj(i -> parameters.get(i).name())
            .toList();
  }

  static Model of(Family family, Spec spec) {
    if (isBuiltIn(family) && spec.operands().size() == 1) {
      Spec operand = spec.operands().get(0);
      Model inner = of(Providers.families().resolve(operand), operand);
      if (!inner.estimated.isEmpty()) {
        return new Model(family, spec, inner);
      }
    }
    return new Model(family, spec, null);
  }

  /** NaN if left out. Our only alternative name is a scale for a rate; a plugin's is never read. */
  private double given(Parameter parameter) {
    if (spec.has(parameter.name())) {
      return parameter.read(spec);
    }
    return parameter
        .alternative()
        .filter(spec::has)
        .map(n -> 1 / spec.number(n))
        .orElse(Double.NaN);
  }

  private static boolean isBuiltIn(Family family) {
    return family.getClass().getName().startsWith("org.sortes.distributions.");
  }

  boolean isBuiltIn() {
    return isBuiltIn(family);
  }

  String id() {
    return family.id();
  }

  Spec spec() {
    return spec;
  }

  @Nullable Model inner() {
    return inner;
  }

  List<String> estimated() {
    return estimated;
  }

  Parameter parameter(int i) {
    return parameters.get(i);
  }

  boolean isFree(int i) {
    return Double.isNaN(fixed[i]);
  }

  /** A new vector of the fixed values, with NaN for the free ones. */
  double[] fixed() {
    return fixed.clone();
  }

  Distribution distribution(double[] values) {
    return family.create(complete(values));
  }

  private Spec complete(double[] values) {
    if (inner != null) {
      Spec outer = Spec.of(spec.id()).withOperand(inner.complete(values));
      for (String name : spec.names()) {
        outer = outer.with(name, spec.number(name));
      }
      return outer;
    }
    Spec whole = spec;
    for (int i = 0; i < values.length; i++) {
      if (isFree(i)) {
        whole = whole.with(parameters.get(i).name(), values[i]);
      }
    }
    return whole;
  }

  /** Adds a parameter to a report; a fixed one goes under the name by which it was given. */
  void report(int i, double value, Map<String, Double> report) {
    if (inner != null) {
      inner.report(i, value, report);
      return;
    }
    Parameter parameter = parameters.get(i);
    String name = parameter.alternative().filter(spec::has).orElse(parameter.name());
    report.put(name, isFree(i) ? value : spec.number(name));
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
