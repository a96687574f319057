package org.sortes.distributions.internal.likelihood;

/**
 * The log density of a family at location 0 and scale 1, with its derivatives in the argument z and
 * in a shape k. {@link #at} leaves them in the fields. One instance serves one fit.
 */
public abstract class StandardDensity {
  protected double value;
  protected double dz;
  protected double dzz;
  protected double dk;
  protected double dzk;
  protected double dkk;

  /** For a family's own density. */
  protected StandardDensity() {}

  /** Sets the shape, and tells whether it is in range. */
  protected boolean shape(double k) {
    return true;
  }

  /** Throws if an accepted shape shows that there is no maximum. */
  protected void check(double k) {}

  /** Evaluates, and tells whether z is inside the support. */
  protected abstract boolean at(double z);
}
