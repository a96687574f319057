package org.sortes.gof.core;

import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Distributions that differ from a fitted one by a small step in one parameter. */
final class Perturbations {
  /** The change in the cdf that a step aims at: far above rounding, and still linear. */
  private static final double CHANGE = 1e-5;

  private static final int MAX_TRIES = 12;

  private Perturbations() {}

  /** One for each name, except where there is no spec or the parameter is a whole number. */
  static List<Distribution> of(Distribution fitted, List<String> names) {
    return fitted.spec().stream()
        .flatMap(spec -> names.stream().flatMap(name -> along(fitted, spec, name).stream()))
        .toList();
  }

  private static Optional<Distribution> along(Distribution fitted, Spec spec, String name) {
    double relative = CHANGE;
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Distribution moved;
      try {
        moved = Distribution.of(moved(spec, name, relative));
      } catch (IllegalArgumentException outOfRange) {
        relative /= -4;
        continue;
      }
      double change = 0;
      for (double p = 0.1; p < 1; p += 0.2) {
        double x = fitted.quantile(p);
        change = Math.max(change, Math.abs(moved.cdf(x) - fitted.cdf(x)));
      }
      if (change > CHANGE / 100 && change < CHANGE * 100) {
        return Optional.of(moved);
      }
      relative *= Math.min(1e6, CHANGE / change);
    }
    return Optional.empty();
  }

  /** In {@code truncate} and {@code affine}, the estimates are those of the operand. */
  private static Spec moved(Spec spec, String name, double relative) {
    if (spec.operands().size() != 1) {
      double value = spec.number(name);
      return spec.with(name, value + relative * (value == 0 ? 1 : value));
    }
    Spec outer = Spec.of(spec.id()).withOperand(moved(spec.operands().get(0), name, relative));
    for (String own : spec.names()) {
      outer = outer.with(own, spec.number(own));
    }
    return outer;
  }
}
