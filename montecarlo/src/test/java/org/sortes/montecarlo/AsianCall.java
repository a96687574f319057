package org.sortes.montecarlo;

import java.util.stream.LongStream;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;

/**
 * A call on the geometric mean of twelve monthly prices, which has a closed form (Kemna and Vorst
 * 1990).
 */
final class AsianCall {
  static final double PRICE = 5.940200;

  static final RandomVector PRICES =
      RandomVector.parse("path(gbm(start=100, drift=0.05, volatility=0.2), until=1, steps=12)");

  static final MonteCarlo MODEL = MonteCarlo.of(PRICES, AsianCall::payoff);

  private AsianCall() {}

  static double payoff(double[] prices) {
    double product = 1;
    for (double price : prices) {
      product *= price;
    }
    return Math.exp(-0.05) * Math.max(Math.pow(product, 1.0 / prices.length) - 100, 0);
  }

  /** The root mean square error of answers from 4,096 paths, over some seeds. */
  static double error(MonteCarlo model, int seeds) {
    return Math.sqrt(
        LongStream.range(0, seeds)
                .mapToDouble(
                    seed ->
                        Math.pow(
                            model.run(UniformSource.seeded(seed), 4096).mean().value() - PRICE, 2))
                .sum()
            / seeds);
  }
}
