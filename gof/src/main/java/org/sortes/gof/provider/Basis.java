package org.sortes.gof.provider;

import java.util.Arrays;
import java.util.Locale;
import org.sortes.api.Spec;
import org.sortes.gof.core.KeywordOption;

/** Functions h1, h2, ... that are orthonormal on (0, 1) and orthogonal to 1. */
public enum Basis {
  /** sqrt(2j + 1) Pj(2y - 1). */
  LEGENDRE,
  /** sqrt 2 cos(pi j y). */
  COSPI,
  /** sqrt 2 cos(2 pi j y). */
  COS2PI;

  /** Values are taken this many at a time, so that each step of the recurrence is a plain loop. */
  private static final int BLOCK = 256;

  /** The basis that a spec names. */
  static Basis read(Spec spec) {
    String[] words = Arrays.stream(values()).map(Basis::word).toArray(String[]::new);
    return values()[KeywordOption.read(spec, "basis", words)];
  }

  /** Names this basis in a spec, unless it is the default. */
  Spec addTo(Spec spec) {
    return this == LEGENDRE ? spec : spec.with("basis", Spec.of(word()));
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The components: sqrt n times the mean of hj(y), for j from 1 to {@code order}. */
  double[] components(double[] uniforms, int order) {
    double[] sums = new double[order];
    int size = Math.min(BLOCK, uniforms.length);
    double[] x = new double[size];
    double[] before = new double[size];
    double[] now = new double[size];
    for (int from = 0; from < uniforms.length; from += size) {
      int count = Math.min(size, uniforms.length - from);
      for (int i = 0; i < count; i++) {
        x[i] = argument(uniforms[from + i]);
        before[i] = 1;
        now[i] = x[i];
      }
      // Legendre's recurrence, or Chebyshev's, since cos(jt) = Tj(cos t).
      for (int j = 1; j <= order; j++) {
        double back = this == LEGENDRE ? j / (j + 1.0) : 1;
        double sum = 0;
        for (int i = 0; i < count; i++) {
          double value = now[i];
          sum += value;
          now[i] = (1 + back) * x[i] * value - back * before[i];
          before[i] = value;
        }
        sums[j - 1] += sum;
      }
    }
    for (int j = 1; j <= order; j++) {
      sums[j - 1] *= Math.sqrt((this == LEGENDRE ? 2.0 * j + 1 : 2) / uniforms.length);
    }
    return sums;
  }

  private double argument(double y) {
    return switch (this) {
      case LEGENDRE -> 2 * y - 1;
      case COSPI -> Math.cos(Math.PI * y);
      case COS2PI -> Math.cos(2 * Math.PI * y);
    };
  }
}
