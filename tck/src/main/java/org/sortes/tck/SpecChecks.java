package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** Checks of how any kind of provider reads its spec. */
final class SpecChecks {
  private SpecChecks() {}

  /** Each number of the spec is moved out of its stated range, and must be refused by name. */
  static void badParameters(Spec spec, Providers<?> installed, Consumer<Spec> create) {
    assertThrows(
        IllegalArgumentException.class, () -> create.accept(Spec.of(spec.id()).with("no-such", 1)));
    for (Parameter parameter : installed.get(spec.id()).parameters()) {
      if (spec.has(parameter.name()) && parameter.type() != Parameter.Type.OTHER) {
        outside(parameter)
            .forEach(
                value -> {
                  Spec bad = spec.with(parameter.name(), value);
                  Exception refusal =
                      assertThrows(
                          IllegalArgumentException.class, () -> create.accept(bad), bad::toString);
                  assertTrue(
                      String.valueOf(refusal.getMessage()).contains(parameter.name()),
                      "the refusal of " + bad + " must name " + parameter.name());
                });
      }
    }
  }

  private static DoubleStream outside(Parameter parameter) {
    double lower = parameter.lowerBound();
    double upper = parameter.upperBound();
    return switch (parameter.type()) {
      case OPEN -> DoubleStream.of(lower, upper);
      case WHOLE -> DoubleStream.of(lower - 1 - Math.abs(lower), upper + 1 + Math.abs(upper), 1.5);
      default -> DoubleStream.of(Math.nextDown(lower), Math.nextUp(upper));
    };
  }
}
