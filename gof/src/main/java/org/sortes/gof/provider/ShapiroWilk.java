package org.sortes.gof.provider;

import static org.sortes.gof.pvalue.RoystonApproximation.polynomial;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Text;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.NormalScores;
import org.sortes.gof.pvalue.RoystonApproximation;

/**
 * Shapiro and Wilk's (1965) W: the squared correlation of the ordered values, or for a lognormal of
 * their logarithms, with Royston's (1992) weights. It is free of location and scale, so its
 * distribution is the same whether or not they are estimated.
 */
@AutoService(FitTest.class)
public final class ShapiroWilk extends BuiltInTest {
  /** The weights for up to this many values are kept from one resample to the next. */
  private static final int MAX_KEPT = 1 << 20;

  private volatile double[] kept = new double[0];

  public ShapiroWilk() {
    super(Spec.of("shapiro-wilk"));
  }

  @Override
  public List<String> aliases() {
    return List.of("sw", "shapiro");
  }

  @Override
  public String description() {
    return "Shapiro-Wilk: the normal or lognormal shape, whatever the parameters";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return List.of("normal", "lognormal").contains(family(distribution));
  }

  private static String family(Distribution distribution) {
    return distribution.spec().map(Spec::id).orElse("");
  }

  @Override
  public boolean largerIsWorse() {
    return false;
  }

  @Override
  protected double measure(Sample sample) {
    double[] x = sample.unrounded();
    int n = x.length;
    if (n < 3) {
      throw new IllegalArgumentException("shapiro-wilk needs at least 3 values, but has " + n);
    }
    if (family(sample.distribution()).equals("lognormal")) {
      if (x[0] <= 0) {
        return 0;
      }
      x = Arrays.stream(x).map(Math::log).toArray();
    }
    if (x[0] == x[n - 1]) {
      throw new IllegalArgumentException(
          "shapiro-wilk needs some spread, but every value is " + Text.of(sample.values()[0]));
    }
    double[] weights = kept;
    if (weights.length != n) {
      weights = weights(n);
      kept = n <= MAX_KEPT ? weights : new double[0];
    }
    return squaredCorrelation(x, weights);
  }

  private static double squaredCorrelation(double[] x, double[] weights) {
    int n = x.length;
    // Scaling by a power of two is exact, and keeps the squares from overflow and underflow.
    double scale = Math.scalb(1.0, -Math.getExponent(Math.max(-x[0], x[n - 1])));
    double median = x[n / 2] * scale;
    double sum = 0;
    double squares = 0;
    double slope = 0;
    for (int i = 0; i < n; i++) {
      double y = x[i] * scale - median;
      sum += y;
      slope += weights[i] * y;
    }
    // 1 - W is what matters, and the residuals give it without cancellation.
    for (int i = 0; i < n; i++) {
      double residual = x[i] * scale - median - sum / n - slope * weights[i];
      squares += residual * residual;
    }
    return 1 / (1 + squares / (slope * slope));
  }

  /** Blom's normal scores, scaled to length 1, with the outer one or two pairs corrected. */
  private static double[] weights(int n) {
    double[] weights = new double[n];
    double squares = 0;
    for (int i = 0; i < n / 2; i++) {
      weights[i] = -NormalScores.quantile((i + 0.625) / (n + 0.25));
      squares += 2 * weights[i] * weights[i];
    }
    double u = 1 / Math.sqrt(n);
    double[] corrections = {
      polynomial(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
      polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
    };
    int corrected = n == 3 ? 0 : n <= 5 ? 1 : 2;
    double innerSquares = squares;
    double innerShare = 1;
    for (int i = 0; i < corrected; i++) {
      innerSquares -= 2 * weights[i] * weights[i];
      weights[i] = weights[i] / Math.sqrt(squares) + corrections[i];
      innerShare -= 2 * weights[i] * weights[i];
    }
    double inner = Math.sqrt(innerShare / innerSquares);
    for (int i = 0; i < n / 2; i++) {
      weights[n - 1 - i] = i < corrected ? weights[i] : weights[i] * inner;
      weights[i] = -weights[n - 1 - i];
    }
    return weights;
  }

  @Override
  protected Optional<TestResult> judge(Sample sample, double w, Resampling resampling) {
    return Optional.of(result(w, RoystonApproximation.tail(sample.size(), w)));
  }

  @Override
  protected TestResult describe(Sample sample, TestResult result) {
    return sample.model().estimated().size() == 2
        ? result
        : result.withWarning("shapiro-wilk tests the shape alone, not the given parameters");
  }

  @Override
  public double tolerableTies() {
    return 0.25;
  }
}
