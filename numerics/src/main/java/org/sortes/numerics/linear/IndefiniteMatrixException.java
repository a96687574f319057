package org.sortes.numerics.linear;

/** Says that no random vector has a given covariance, and names the variables at fault. */
public final class IndefiniteMatrixException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String culprits;

  IndefiniteMatrixException(String what, String culprits) {
    super(
        what
            + " is not positive semi-definite: the entries for "
            + culprits
            + " are impossible together");
    this.culprits = culprits;
  }

  /** The variables at fault, as a phrase. */
  public String culprits() {
    return culprits;
  }
}
