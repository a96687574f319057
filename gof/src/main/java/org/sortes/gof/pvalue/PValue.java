package org.sortes.gof.pvalue;

/** A tail probability, held to [0, 1] against rounding, and how it was obtained. */
public record PValue(double value, String method) {
  public PValue {
    value = Math.max(0, Math.min(1, value));
  }

  /** A probability whose only error is that of floating point. */
  public static PValue exact(double value) {
    return new PValue(value, "exact");
  }
}
