package org.sortes.processes;

import java.util.Arrays;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** A plugin's process with the cumulative rate (t/scale)^shape, as written against 0.1.0. */
record PowerLaw(double shape, double scale) implements EventProcess {
  static final ProcessType TYPE =
      new ProcessType() {
        @Override
        public String id() {
          return "power-law";
        }

        @Override
        public List<Parameter> parameters() {
          return List.of(Parameter.positive("shape"), Parameter.positive("scale"));
        }

        @Override
        public EventProcess create(Spec spec) {
          return new PowerLaw(spec.number("shape"), spec.number("scale"));
        }
      };

  private double level(double time) {
    return Math.pow(time / scale, shape);
  }

  @Override
  public Events events(UniformSource source, double from, double until) {
    double[] level = {level(from)};
    return () -> {
      level[0] -= Math.log(source.nextUniform());
      double time = scale * Math.pow(level[0], 1 / shape);
      return time <= until ? time : Double.POSITIVE_INFINITY;
    };
  }

  @Override
  public double[] cumulativeRate(double[] events, double from, double[] times) {
    return Arrays.stream(times).map(time -> level(time) - level(from)).toArray();
  }
}
