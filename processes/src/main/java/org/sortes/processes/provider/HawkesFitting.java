package org.sortes.processes.provider;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.processes.EventProcess;
import org.sortes.processes.HawkesProcess;
import org.sortes.processes.ProcessEstimate;
import org.sortes.processes.ProcessFitting;

/** Estimates those of a Hawkes process's parameters that are NaN here. */
record HawkesFitting(double baseline, double jump, double decay) implements ProcessFitting {
  private static final List<String> NAMES = List.of("baseline", "jump", "decay");

  /** Twice the gain in log-likelihood over a constant rate, below which AIC prefers that rate. */
  private static final double SLIGHT_GAIN = 4;

  /** Each event that the baseline brings starts a cluster. */
  private static final double FEW_CLUSTERS = 4;

  private int[] free() {
    double[] given = {baseline, jump, decay};
    return IntStream.range(0, given.length).filter(j -> Double.isNaN(given[j])).toArray();
  }

  @Override
  public List<String> estimated() {
    return IntStream.of(free()).mapToObj(NAMES::get).toList();
  }

  @Override
  public EventProcess process(Map<String, Double> estimates) {
    return HawkesProcess.of(
        estimates.getOrDefault("baseline", baseline),
        estimates.getOrDefault("jump", jump),
        estimates.getOrDefault("decay", decay));
  }

  @Override
  public ProcessEstimate fit(double[] events, double from, double until) {
    HawkesProfile profile = new HawkesProfile(events, from, until, baseline, jump);
    HawkesProfile.Point top = Double.isNaN(decay) ? profile.highest() : profile.at(decay);
    double[] values = {top.baseline(), top.jump(), top.decay()};
    Map<String, Double> estimates = new LinkedHashMap<>();
    IntStream.of(free()).forEach(j -> estimates.put(NAMES.get(j), values[j]));
    ProcessEstimate estimate =
        ProcessEstimate.of(process(estimates), estimates, top.logLikelihood());
    if (top.jump() == 0) {
      return estimate.withWarning(
          "the jump is 0, so this is a Poisson process and the decay has no meaning");
    }
    if (Double.isNaN(decay) && profile.isAtLimit(top)) {
      return estimate.withWarning(
          "the decay is at a limit of the search, so the events show no time scale of clustering;"
              + " if it is slow, a rate that changes with time may fit better");
    }
    estimate = estimate.withStandardErrors(standardErrors(profile.information(top), values));
    if (top.jump() >= top.decay()) {
      return estimate.withWarning(
          "the jump is not below the decay, so the rate of the fitted process grows without end");
    }
    if (top.baseline() * (until - from) < FEW_CLUSTERS && events.length > 10 * FEW_CLUSTERS) {
      return estimate.withWarning(
          "the fit takes all the events for one cascade or a few, so neither it nor a test can be"
              + " trusted; if the events stop early or start late, check the interval");
    }
    return free().length == NAMES.size()
            && 2 * (top.logLikelihood() - profile.ofConstantRate()) < SLIGHT_GAIN
        ? estimate.withWarning(
            "a Poisson process fits about as well, so the jump and the decay mean little")
        : estimate;
  }

  /** {@code information} is for the logarithms of the three parameters. */
  private Map<String, Double> standardErrors(double[][] information, double[] values) {
    int[] free = free();
    double[][] part = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        part[i][j] = information[free[i]][free[j]];
      }
    }
    Map<String, Double> errors = new LinkedHashMap<>();
    Cholesky factor;
    try {
      factor = Cholesky.of("the information", part, estimated());
    } catch (IllegalArgumentException notConcave) {
      return errors;
    }
    for (int i = 0; i < free.length && !factor.isSingular(); i++) {
      double[] column = new double[free.length];
      column[i] = 1;
      factor.solve(column);
      double variance = 0;
      for (double entry : column) {
        variance += entry * entry;
      }
      errors.put(NAMES.get(free[i]), values[free[i]] * Math.sqrt(variance));
    }
    return errors;
  }
}
