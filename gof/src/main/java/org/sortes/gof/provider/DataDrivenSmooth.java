package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortes.api.FitTest;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.MonteCarloPValue;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.NormalScores;

/**
 * Ledwina's (1994) smooth test, of the least order k that maximises the statistic less k ln n. Its
 * limit, chi-squared with one degree of freedom, is approached so slowly that p is always
 * simulated.
 */
@AutoService(FitTest.class)
public final class DataDrivenSmooth extends BuiltInTest {
  private static final int DEFAULT_MAX_ORDER = 10;
  private static final Parameter MAX_ORDER =
      Parameter.whole("max-order", 1, Smooth.MAX_ORDER).withDefault(DEFAULT_MAX_ORDER);

  /** From this n, the components are simulated as independent normals, at a cost free of n. */
  private static final int NORMAL_FROM = 2000;

  private final int maxOrder;
  private final Basis basis;

  public DataDrivenSmooth() {
    this(DEFAULT_MAX_ORDER, Basis.LEGENDRE);
  }

  public DataDrivenSmooth(int maxOrder, Basis basis) {
    super(spec(maxOrder, basis));
    this.maxOrder = (int) Require.whole("max-order", maxOrder, 1, Smooth.MAX_ORDER);
    this.basis = basis;
  }

  private static Spec spec(int maxOrder, Basis basis) {
    Spec spec = Spec.of("data-driven-smooth");
    return basis.addTo(maxOrder == DEFAULT_MAX_ORDER ? spec : spec.with("max-order", maxOrder));
  }

  @Override
  public String description() {
    return "The smooth test with its order chosen by the Schwarz rule;"
        + " basis is legendre, cospi or cos2pi";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MAX_ORDER, Parameter.other("basis"));
  }

  @Override
  public FitTest configure(Spec spec) {
    return new DataDrivenSmooth((int) MAX_ORDER.read(spec), Basis.read(spec));
  }

  private double[] chosen(Sample sample) {
    return schwarz(basis.components(sample.uniforms(), maxOrder), sample.size());
  }

  private static double[] schwarz(double[] components, int n) {
    double penalty = Math.log(n);
    double score = 0;
    double best = Double.NEGATIVE_INFINITY;
    int order = 1;
    for (int j = 0; j < components.length; j++) {
      score += components[j] * components[j] - penalty;
      if (score > best) {
        best = score;
        order = j + 1;
      }
    }
    return Arrays.copyOf(components, order);
  }

  @Override
  protected double measure(Sample sample) {
    return Smooth.sumOfSquares(chosen(sample));
  }

  @Override
  protected Optional<TestResult> judge(Sample sample, double statistic, Resampling resampling) {
    int n = sample.size();
    if (!sample.model().isDistributionFree() || n < NORMAL_FROM) {
      return Optional.empty();
    }
    MonteCarloPValue tally = new MonteCarloPValue(statistic, true, resampling);
    resampling.run(
        resampling.countFor(maxOrder),
        source -> {
          double[] components = new double[maxOrder];
          Arrays.setAll(components, j -> NormalScores.quantile(source.nextUniform()));
          return Smooth.sumOfSquares(schwarz(components, n));
        },
        tally::add,
        tally::isFinished);
    return Optional.of(tally.result(toString(), "simulated normal components"));
  }

  @Override
  protected TestResult describe(Sample sample, TestResult result) {
    return result.withComponents(chosen(sample));
  }

  @Override
  public double tolerableTies() {
    return 0.5;
  }
}
