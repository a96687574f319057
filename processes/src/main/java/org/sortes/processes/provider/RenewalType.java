package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.processes.EventProcess;
import org.sortes.processes.ProcessFitting;
import org.sortes.processes.ProcessType;
import org.sortes.processes.RenewalProcess;

/** The spec {@code renewal}. */
@AutoService(ProcessType.class)
public final class RenewalType implements ProcessType {
  private static final Parameter GAPS = Parameter.other("gaps");

  @Override
  public String id() {
    return "renewal";
  }

  @Override
  public String description() {
    return "Independent gaps from a distribution, as in renewal(gaps=gamma(shape=2, rate=1))";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(GAPS, Parameter.other("method"));
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public EventProcess create(Spec spec) {
    return process(Distribution.of(gaps(spec)), spec);
  }

  @Override
  public ProcessFitting fitting(Spec spec) {
    Spec gaps = gaps(spec);
    return RenewalFitting.isComplete(gaps)
        ? ProcessType.super.fitting(spec)
        : new RenewalFitting(Estimator.of(gaps), fitted -> process(fitted, spec), null);
  }

  private static Spec gaps(Spec spec) {
    boolean unnamed = spec.operands().size() == 1 && !spec.has(GAPS.name());
    if (spec.pairKeys().length > 0 || !(unnamed || spec.operands().isEmpty())) {
      throw new IllegalArgumentException("renewal takes one distribution, that of the gaps");
    }
    return unnamed ? spec.operands().get(0) : spec.spec(GAPS.name());
  }

  private static EventProcess process(Distribution gaps, Spec spec) {
    RenewalProcess process = RenewalProcess.of(gaps);
    return spec.has("method") ? process.withMethod(spec.spec("method").toString()) : process;
  }
}
