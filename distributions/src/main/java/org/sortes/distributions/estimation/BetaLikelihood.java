package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import org.apache.commons.numbers.gamma.LogBeta;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.optimize.Newton;

/** The beta likelihood in (ln alpha, ln beta), from the means of ln x and ln(1 - x). */
record BetaLikelihood(double meanLog, double meanLogComplement) implements Newton.Objective {
  static void solve(Problem p) {
    Sample sample = p.sample;
    sample.requirePositive();
    Sample.require(sample.max < 1, "below 1", sample.max);
    double mean = sample.mean();
    double sd = sample.spreadAbout(mean);
    double total = sd > 0 ? Math.max(0.01, mean / sd * ((1 - mean) / sd) - 1) : 1;
    if (!p.isOpen(0) || !p.isOpen(1)) {
      total = p.isOpen(0) ? p.value(1) / (1 - mean) : p.value(0) / mean;
    }
    BetaLikelihood likelihood =
        new BetaLikelihood(sample.mean(Elementary::log), sample.mean(x -> log1p(-x)));
    double[] start = {
      log(p.isOpen(0) ? total * mean : p.value(0)),
      log(p.isOpen(1) ? total * (1 - mean) : p.value(1))
    };
    Newton.Peak peak = Newton.climb(likelihood, start, p.open()).orElseThrow(Newton::notConverged);
    for (int i : p.open()) {
      double value = exp(peak.point[i]);
      p.settle(i, value, value * peak.unitErrors[i]);
    }
  }

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    double a = exp(point[0]);
    double b = exp(point[1]);
    double gap = DigammaGap.value(a + b);
    double shared = DigammaGap.trigamma(a + b);
    gradient[0] = a * (meanLog + log1p(b / a) + DigammaGap.value(a) - gap);
    gradient[1] = b * (meanLogComplement + log1p(a / b) + DigammaGap.value(b) - gap);
    hessian[0][0] = gradient[0] + a * a * (shared - DigammaGap.trigamma(a));
    hessian[1][1] = gradient[1] + b * b * (shared - DigammaGap.trigamma(b));
    hessian[1][0] = a * b * shared;
    return (a - 1) * meanLog + (b - 1) * meanLogComplement - LogBeta.value(a, b);
  }
}
