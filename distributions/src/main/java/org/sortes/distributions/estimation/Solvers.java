package org.sortes.distributions.estimation;

import java.util.function.Consumer;
import org.sortes.api.Spec;

/** Sends each family to its solver, and what that leaves open to the general search. */
final class Solvers {
  private Solvers() {}

  static Problem solve(Model model, Sample sample) {
    Problem problem = new Problem(model, sample);
    int free = model.estimated().size();
    if (free > 1 && !model.id().equals("discrete-uniform")) {
      sample.requireSpread();
    }
    if (sample.size < free) {
      throw new IllegalArgumentException(
          free + " parameters need at least as many values, but there are " + sample.size);
    }
    Model inner = model.inner();
    if (inner != null) {
      wrapped(problem, inner);
    } else if (free > 0 && model.isBuiltIn()) {
      of(model.id()).accept(problem);
    }
    if (problem.open().length > 0) {
      Search.complete(problem);
    }
    return problem;
  }

  private static Consumer<Problem> of(String id) {
    return switch (id) {
      case "uniform", "discrete-uniform" -> ClosedForms::range;
      case "log-uniform" -> ClosedForms::logUniform;
      case "exponential" -> ClosedForms::exponential;
      case "normal" -> ClosedForms::normal;
      case "lognormal" -> ClosedForms::logNormal;
      case "laplace" -> ClosedForms::laplace;
      case "pareto" -> ClosedForms::pareto;
      case "power" -> ClosedForms::power;
      case "rayleigh" -> ClosedForms::rayleigh;
      case "inverse-gaussian" -> ClosedForms::inverseGaussian;
      case "levy" -> ClosedForms::levy;
      case "gamma" -> GammaShape::gamma;
      case "inverse-gamma" -> GammaShape::inverseGamma;
      case "chi-squared" -> GammaShape::chiSquared;
      case "nakagami" -> GammaShape::nakagami;
      case "beta" -> BetaLikelihood::solve;
      case "logistic" -> LocationScale::logistic;
      case "log-logistic" -> LocationScale::logLogistic;
      case "gumbel" -> LocationScale::gumbel;
      case "weibull" -> LocationScale::weibull;
      case "cauchy" -> LocationScale::cauchy;
      case "student-t" -> LocationScale::student;
      case "gev" -> LocationScale::gev;
      case "gpd" -> LocationScale::gpd;
      case "triangular" -> TriangularProfile::solve;
      case "pert", "trapezoidal" -> Starts::bounded;
      case "folded-normal" -> Starts::foldedNormal;
      case "von-mises" -> Starts::vonMises;
      case "johnson-su" -> Starts::johnsonSu;
      case "f" -> Starts::fisher;
      case "irwin-hall" -> Counts::irwinHall;
      case "bernoulli" -> Counts::bernoulli;
      case "binomial" -> Counts::binomial;
      case "poisson" -> Counts::poisson;
      case "geometric" -> Counts::geometric;
      case "negative-binomial" -> Counts::negativeBinomial;
      case "hypergeometric" -> Counts::hypergeometric;
      case "zipf" -> Counts::zipf;
      case "logarithmic" -> Counts::logarithmic;
      case "beta-binomial" -> Counts::betaBinomial;
      default -> problem -> {};
    };
  }

  /** Starts a truncated or moved family from the fit of the plain one. */
  private static void wrapped(Problem problem, Model inner) {
    Spec spec = problem.model.spec();
    double shift = spec.has("shift") ? spec.number("shift") : 0;
    double scale = spec.has("scale") ? spec.number("scale") : 1;
    if (spec.has("lower")) {
      problem.sample.requireAtLeast(spec.number("lower"));
    }
    if (spec.has("upper")) {
      problem.sample.requireAtMost(spec.number("upper"));
    }
    Problem plain = solve(inner, problem.sample.map(x -> (x - shift) / scale));
    for (int i : problem.open()) {
      if (problem.model.id().equals("affine")) {
        // A fixed change of variable moves neither the maximum nor the information.
        problem.settle(i, plain.value(i), plain.error(i) * Math.sqrt(problem.sample.size));
      } else {
        problem.guess(i, plain.value(i));
      }
    }
  }
}
