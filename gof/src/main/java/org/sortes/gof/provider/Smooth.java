package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.FitTest;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.ChiSquaredLimit;

/** Neyman's (1937) smooth test: the sum of the squared components of F(x) along a {@link Basis}. */
@AutoService(FitTest.class)
public final class Smooth extends BuiltInTest {
  static final int MAX_ORDER = 100;
  private static final int DEFAULT_ORDER = 4;
  private static final Parameter ORDER =
      Parameter.whole("order", 1, MAX_ORDER).withDefault(DEFAULT_ORDER);

  /** With fewer values than this for each component, the chi-squared distribution is doubtful. */
  private static final int VALUES_A_COMPONENT = 5;

  private final int order;
  private final Basis basis;
  private final boolean simulated;

  public Smooth() {
    this(DEFAULT_ORDER, Basis.LEGENDRE, false);
  }

  public Smooth(int order, Basis basis, boolean simulated) {
    super(spec(order, basis, simulated));
    this.order = (int) Require.whole("order", order, 1, MAX_ORDER);
    this.basis = basis;
    this.simulated = simulated;
  }

  private static Spec spec(int order, Basis basis, boolean simulated) {
    Spec spec = Spec.of("smooth");
    if (order != DEFAULT_ORDER || basis != Basis.LEGENDRE) {
      spec = spec.with("order", order);
    }
    spec = basis.addTo(spec);
    return simulated ? spec.with("pvalue", Spec.of("simulated")) : spec;
  }

  @Override
  public List<String> aliases() {
    return List.of("neyman");
  }

  @Override
  public String description() {
    return "Neyman's smooth test, whose components tell how a fit fails;"
        + " basis is legendre, cospi or cos2pi; pvalue is chi-squared or simulated";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ORDER, Parameter.other("basis"), Parameter.other("pvalue"));
  }

  @Override
  public FitTest configure(Spec spec) {
    return new Smooth((int) ORDER.read(spec), Basis.read(spec), asksForSimulation(spec));
  }

  @Override
  protected double measure(Sample sample) {
    return sumOfSquares(basis.components(sample.uniforms(), order));
  }

  static double sumOfSquares(double[] components) {
    double sum = 0;
    for (double component : components) {
      sum += component * component;
    }
    return sum;
  }

  @Override
  protected Optional<TestResult> judge(Sample sample, double statistic, Resampling resampling) {
    if (simulated || !sample.model().isDistributionFree()) {
      return Optional.empty();
    }
    TestResult result = ChiSquaredLimit.result(toString(), statistic, order);
    int needed = VALUES_A_COMPONENT * Math.max(2, order);
    return Optional.of(
        sample.size() >= needed
            ? result
            : result.withWarning(
                "the chi-squared approximation of %s needs about %s values, but there are %s; use %s"
                    .formatted(this, needed, sample.size(), spec(order, basis, true))));
  }

  @Override
  protected TestResult describe(Sample sample, TestResult result) {
    return result.withComponents(basis.components(sample.uniforms(), order));
  }

  @Override
  public double tolerableTies() {
    return 4.0 / Math.max(DEFAULT_ORDER, order);
  }
}
