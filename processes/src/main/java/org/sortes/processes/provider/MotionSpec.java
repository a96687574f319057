package org.sortes.processes.provider;

import java.util.Arrays;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/**
 * The arguments of {@code brownian} and {@code gbm}. Lists or a matrix make several variables, and
 * a single number then holds for all of them.
 */
final class MotionSpec {
  static final Parameter CORRELATION = Parameter.closed("correlation", -1, 1).withDefault(0);

  /** Keeps a long list from making a huge matrix before the process refuses it. */
  private static final int MAX_VARIABLES = 300;

  private final Spec spec;
  private final int size;

  MotionSpec(Spec spec) {
    this.spec = spec;
    int most = spec.isList(CORRELATION.name()) ? spec.matrix(CORRELATION.name()).length : 1;
    for (String name : List.of("start", "drift", "volatility")) {
      most = Math.max(most, spec.isList(name) ? spec.list(name).length : 1);
    }
    size = (int) Require.whole("the number of variables", most, 1, MAX_VARIABLES);
    if (size == 1 && spec.isNumber(CORRELATION.name())) {
      throw new IllegalArgumentException(
          "a correlation needs several variables, as in " + spec.id() + "(start=[1, 2], ...)");
    }
  }

  double[] each(Parameter parameter) {
    if (spec.isList(parameter.name())) {
      double[] list = spec.list(parameter.name());
      Require.whole("the length of " + parameter.name(), list.length, size, size);
      return list;
    }
    double[] same = new double[size];
    Arrays.fill(same, parameter.read(spec));
    return same;
  }

  double[][] correlation() {
    if (spec.isList(CORRELATION.name())) {
      return spec.matrix(CORRELATION.name());
    }
    double[][] matrix = new double[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = each(CORRELATION);
      matrix[i][i] = 1;
    }
    return matrix;
  }
}
