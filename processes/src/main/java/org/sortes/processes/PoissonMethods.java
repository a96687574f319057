package org.sortes.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;
import org.sortes.processes.rate.ConstantRate;
import org.sortes.processes.rate.FunctionRate;
import org.sortes.processes.rate.Rate;
import org.sortes.processes.rate.Segments;

/** Which of the methods of {@link PoissonProcess} suit a rate and the bound that it was given. */
final class PoissonMethods {
  static final String ZIGGURAT_GAPS = "ziggurat-gaps";
  static final String GAPS = "gaps";
  static final String INVERSION = "inversion";
  static final String THINNING = "thinning";
  static final String PIECEWISE = "piecewise-thinning";

  private PoissonMethods() {}

  static String usual(Rate rate, Rate.@Nullable Pointwise bound) {
    if (bound != null) {
      return bound instanceof Segments ? PIECEWISE : THINNING;
    }
    return rate instanceof ConstantRate ? ZIGGURAT_GAPS : INVERSION;
  }

  /** The id of a method that applies; {@code name} is that of the process, for the refusal. */
  static String chosen(String method, Rate rate, Rate.@Nullable Pointwise bound, String name) {
    List<String> usable = new ArrayList<>(List.of(INVERSION));
    if (rate instanceof ConstantRate) {
      usable.addAll(List.of(GAPS, ZIGGURAT_GAPS));
    }
    boolean unbounded = rate instanceof FunctionRate && bound == null;
    if (rate instanceof Rate.Pointwise && !unbounded) {
      usable.addAll(List.of(THINNING, PIECEWISE));
    }
    String id = method.toLowerCase(Locale.ROOT);
    if (!usable.contains(id)) {
      throw new IllegalArgumentException(
          "the method %s does not apply to %s; use %s%s"
              .formatted(
                  Text.quoted(method),
                  name,
                  String.join(" or ", usable),
                  unbounded ? ", or give a bound for thinning" : ""));
    }
    return id;
  }

  /** The rate of the candidates, or null unless the method is a thinning. */
  static Rate.@Nullable Pointwise envelope(
      String method, Rate rate, Rate.@Nullable Pointwise givenBound) {
    if (!method.equals(THINNING) && !method.equals(PIECEWISE)) {
      return null;
    }
    if (!(rate instanceof Rate.Pointwise own)) {
      throw new IllegalArgumentException("thinning needs the rate itself, and not its integral");
    }
    Rate.Pointwise bound = givenBound == null ? own : givenBound;
    if (bound instanceof Segments table) {
      return method.equals(THINNING) ? new ConstantRate(table.max()) : table.ceiling();
    }
    return bound;
  }
}
