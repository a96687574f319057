package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a solver or a search ended. It is changed only until an {@link Estimate} is made of it. */
final class Solution {
  enum Status {
    MAXIMUM,
    /** The likelihood levels off along a ridge or towards infinity. */
    LEVEL,
    /** It grows without bound as an end of the support nears a value. */
    UNBOUNDED,
    FAILED
  }

  final double[] values;

  /** NaN where there is none. */
  final double[] errors;

  final List<String> notes = new ArrayList<>();
  Status status = Status.MAXIMUM;

  /** What a search maximised, for each observation. */
  double height = Double.NaN;

  /** NaN until it is known. */
  double logLikelihood = Double.NaN;

  /** Whether the standard errors are to come from the expected information. */
  boolean derivesErrors;

  boolean bySpacings;
  boolean floored;

  Solution(double[] values) {
    this.values = values;
    errors = new double[values.length];
    dropErrors();
  }

  static Solution of(Status status, double[] values, double height) {
    Solution solution = new Solution(values);
    solution.status = status;
    solution.height = height;
    return solution;
  }

  boolean isMaximum() {
    return status == Status.MAXIMUM;
  }

  void dropErrors() {
    Arrays.fill(errors, Double.NaN);
    derivesErrors = false;
  }

  /** The solution of an operand as that of the whole, whose own values follow the operand's. */
  Solution within(double[] whole) {
    Solution outer = new Solution(whole.clone());
    System.arraycopy(values, 0, outer.values, 0, values.length);
    System.arraycopy(errors, 0, outer.errors, 0, errors.length);
    outer.notes.addAll(notes);
    outer.derivesErrors = derivesErrors;
    outer.bySpacings = bySpacings;
    outer.floored = floored;
    return outer;
  }

  /** The first values, as a warm start for an operand. */
  Solution operand(int count) {
    Solution inner = new Solution(Arrays.copyOf(values, count));
    inner.bySpacings = bySpacings;
    return inner;
  }
}
