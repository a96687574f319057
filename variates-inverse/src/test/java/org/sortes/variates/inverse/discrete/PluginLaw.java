package org.sortes.variates.inverse.discrete;

import java.util.concurrent.atomic.AtomicInteger;
import org.sortes.api.Distribution;

/** A third party's distribution, with only the functions that it must have: step times another. */
record PluginLaw(Distribution base, double step, AtomicInteger calls) implements Distribution {
  static PluginLaw of(String spec, double step) {
    return new PluginLaw(Distribution.parse(spec), step, new AtomicInteger());
  }

  @Override
  public double density(double x) {
    return base.density(x / step);
  }

  @Override
  public double cdf(double x) {
    calls.incrementAndGet();
    return base.cdf(x / step);
  }

  @Override
  public double quantile(double p) {
    calls.incrementAndGet();
    return step * base.quantile(p);
  }

  @Override
  public double lowerBound() {
    return step * base.lowerBound();
  }

  @Override
  public double upperBound() {
    return step * base.upperBound();
  }

  @Override
  public double mean() {
    return step * base.mean();
  }

  @Override
  public double variance() {
    return step * step * base.variance();
  }

  @Override
  public Kind kind() {
    return step % 1 == 0 ? Kind.INTEGER : Kind.DISCRETE;
  }
}
