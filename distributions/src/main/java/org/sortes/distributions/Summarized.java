package org.sortes.distributions;

import org.sortes.api.Distribution;

/**
 * A distribution that knows some of its summaries in closed form. It overrides those, and the
 * others are integrated or summed. {@link Summary} gives them all for any distribution, and says
 * what each means.
 *
 * @since 0.2.0
 */
public interface Summarized extends Distribution {
  /**
   * The third central moment over the cube of the standard deviation.
   *
   * @return infinite if one tail makes it diverge; NaN if both do, or the variance is 0 or infinite
   */
  default double skewness() {
    return StandardMoments.integrated(this, 3);
  }

  /**
   * The fourth central moment over the square of the variance, less the normal's 3.
   *
   * @return infinite if it diverges; NaN if the variance is 0 or infinite
   */
  default double excessKurtosis() {
    return StandardMoments.integrated(this, 4) - 3;
  }

  /**
   * The mean of &minus;ln density(X).
   *
   * @return the entropy in nats
   */
  default double entropy() {
    return Summary.integratedEntropy(this);
  }

  /**
   * The mean of the values beyond a quantile.
   *
   * @param p a probability below 1
   * @return the mean of the highest share 1 &minus; p of the values
   */
  default double expectedShortfall(double p) {
    return Summary.integratedShortfall(this, p);
  }
}
