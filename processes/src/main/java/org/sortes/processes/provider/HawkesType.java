package org.sortes.processes.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.processes.EventProcess;
import org.sortes.processes.HawkesProcess;
import org.sortes.processes.ProcessFitting;
import org.sortes.processes.ProcessType;

/** The spec {@code hawkes}. */
@AutoService(ProcessType.class)
public final class HawkesType implements ProcessType {
  private static final Parameter BASELINE = Parameter.positive("baseline");
  private static final Parameter JUMP = Parameter.closed("jump", 0, Double.POSITIVE_INFINITY);
  private static final Parameter DECAY = Parameter.positive("decay");

  @Override
  public String id() {
    return "hawkes";
  }

  @Override
  public String description() {
    return "Each event adds jump * exp(-decay * age) to a baseline rate";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(BASELINE, JUMP, DECAY);
  }

  @Override
  public EventProcess create(Spec spec) {
    return HawkesProcess.of(BASELINE.read(spec), JUMP.read(spec), DECAY.read(spec));
  }

  @Override
  public ProcessFitting fitting(Spec spec) {
    return new HawkesFitting(given(BASELINE, spec), given(JUMP, spec), given(DECAY, spec));
  }

  private static double given(Parameter parameter, Spec spec) {
    boolean leftOut = !spec.has(parameter.name()) || spec.isUnknown(parameter.name());
    return leftOut ? Double.NaN : parameter.read(spec);
  }
}
