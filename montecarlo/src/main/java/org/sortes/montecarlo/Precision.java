package org.sortes.montecarlo;

import java.math.BigDecimal;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * How narrow an interval must be for {@link MonteCarlo#runUntil} to stop. It is immutable.
 *
 * @since 0.2.0
 */
public final class Precision {
  private final double size;
  private final boolean relative;

  private Precision(double size, boolean relative) {
    this.size = Require.positive("the precision", size);
    this.relative = relative;
  }

  /**
   * An error of a given size.
   *
   * @param halfWidth how far each end of the interval may be from the estimate
   * @return the precision
   */
  public static Precision absolute(double halfWidth) {
    return new Precision(halfWidth, false);
  }

  /**
   * An error in proportion to the answer. It is never reached if the answer is 0.
   *
   * @param share how far each end of the interval may be from the estimate, as a share of it: 0.01
   *     for 1%
   * @return the precision
   */
  public static Precision relative(double share) {
    return new Precision(share, true);
  }

  /**
   * Reads a precision.
   *
   * @param text a number such as {@code 0.01} for an absolute one, or a percentage such as {@code
   *     1%} for a relative one
   * @return the precision
   */
  public static Precision parse(String text) {
    String word = text.strip();
    try {
      return word.endsWith("%")
          ? relative(
              new BigDecimal(word.substring(0, word.length() - 1).strip())
                  .scaleByPowerOfTen(-2)
                  .doubleValue())
          : absolute(new BigDecimal(word).doubleValue());
    } catch (NumberFormatException | ArithmeticException notANumber) {
      throw new IllegalArgumentException(
          "a precision is a number such as 0.01 or a percentage such as 1%, unlike "
              + Text.quoted(text),
          notANumber);
    }
  }

  /** The error over the error allowed. */
  double excess(ErrorBar estimate) {
    return estimate.halfWidth() == 0
        ? 0
        : estimate.halfWidth() / (relative ? size * Math.abs(estimate.value()) : size);
  }

  @Override
  public String toString() {
    return Text.of(size) + (relative ? " of the answer" : "");
  }
}
