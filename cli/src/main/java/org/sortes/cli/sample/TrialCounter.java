package org.sortes.cli.sample;

import java.util.concurrent.atomic.DoubleAdder;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/**
 * Adds up the trials of a rejection sampler and of the copies that draw a parallel run's blocks.
 */
final class TrialCounter implements Sampler {
  static final String TRIALS = "trials";

  private final Sampler sampler;
  private final DoubleAdder total;
  private double counted;

  TrialCounter(Sampler sampler, DoubleAdder total) {
    this.sampler = sampler;
    this.total = total;
  }

  private void count() {
    double trials = sampler.diagnostics().getOrDefault(TRIALS, 0.0);
    total.add(trials - counted);
    counted = trials;
  }

  @Override
  public double sample() {
    double value = sampler.sample();
    count();
    return value;
  }

  @Override
  public void fill(double[] values, int from, int to) {
    sampler.fill(values, from, to);
    count();
  }

  @Override
  public void fill(long[] values, int from, int to) {
    sampler.fill(values, from, to);
    count();
  }

  @Override
  public Sampler withSource(UniformSource source) {
    return new TrialCounter(sampler.withSource(source), total);
  }

  @Override
  public Distribution distribution() {
    return sampler.distribution();
  }

  @Override
  public UniformSource source() {
    return sampler.source();
  }

  @Override
  public String method() {
    return sampler.method();
  }
}
