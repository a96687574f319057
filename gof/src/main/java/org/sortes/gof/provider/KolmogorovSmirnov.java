package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.gof.core.BucketSort;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.KeywordOption;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.KolmogorovDistribution;
import org.sortes.gof.pvalue.Side;
import org.sortes.gof.pvalue.SmirnovDistribution;

/** D, the widest gap between the empirical distribution function and F, or a second sample's. */
@AutoService(FitTest.class)
public final class KolmogorovSmirnov extends BuiltInTest {
  private final Side side;

  public KolmogorovSmirnov() {
    this(Side.BOTH);
  }

  public KolmogorovSmirnov(Side side) {
    super(
        side == Side.BOTH
            ? Spec.of("ks")
            : Spec.of("ks").with("alternative", Spec.of(side == Side.ABOVE ? "greater" : "less")));
    this.side = side;
  }

  @Override
  public List<String> aliases() {
    return List.of("kolmogorov-smirnov");
  }

  @Override
  public String description() {
    return "Kolmogorov-Smirnov, for any distribution or two samples;"
        + " alternative is two-sided, greater or less";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("alternative"));
  }

  @Override
  public FitTest configure(Spec spec) {
    int choice = KeywordOption.read(spec, "alternative", "two-sided", "greater", "less");
    return new KolmogorovSmirnov(List.of(Side.BOTH, Side.ABOVE, Side.BELOW).get(choice));
  }

  @Override
  public boolean supports(Distribution distribution) {
    return true;
  }

  @Override
  protected double measure(Sample sample) {
    EdfDeviations deviations = EdfDeviations.of(sample);
    return side.of(deviations.above(), deviations.below());
  }

  @Override
  protected Optional<TestResult> judge(Sample sample, double d, Resampling resampling) {
    if (sample.model().isFitted()) {
      return Optional.empty();
    }
    return Optional.of(
        result(
            d,
            sample.model().isContinuous()
                ? KolmogorovDistribution.tail(sample.size(), d, side)
                : KolmogorovDistribution.tail(sample.count(), d, side, sample.distribution())));
  }

  @Override
  public TestResult test(double[] first, double[] second) {
    int m = Sample.checked("first", first).length;
    int n = Sample.checked("second", second).length;
    Require.whole("the number of values", (long) m + n, 2, Integer.MAX_VALUE);
    double[] a = BucketSort.sorted(first);
    double[] b = BucketSort.sorted(second);
    BitSet runEnds = new BitSet(m + n);
    long above = 0;
    long below = 0;
    for (int i = 0, j = 0; i + j < m + n; ) {
      double x = j == n || (i < m && a[i] < b[j]) ? a[i] : b[j];
      while (i < m && a[i] == x) {
        i++;
      }
      while (j < n && b[j] == x) {
        j++;
      }
      runEnds.set(i + j);
      long gap = (long) i * n - (long) j * m;
      above = Math.max(above, gap);
      below = Math.max(below, -gap);
    }
    long gap = side == Side.ABOVE ? above : side == Side.BELOW ? below : Math.max(above, below);
    return result(gap / ((double) m * n), SmirnovDistribution.tail(m, n, gap, side, runEnds));
  }
}
