package org.sortes.cli.formula;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;

/**
 * A formula as a spec, {@code density(f="20*x*(1-x)^3", lower=0, upper=1)}, so that it can stand
 * wherever a distribution can. In place of {@code f} it takes any other function that defines one.
 */
@AutoService(Family.class)
public final class FormulaFamily implements Family {
  private static final List<String> FUNCTIONS =
      List.of("f", "logf", "cdf", "quantile", "pmf", "logpmf");

  @Override
  public String id() {
    return "density";
  }

  @Override
  public String description() {
    return "A formula in quotes: one of f, logf or cdf in x, quantile in u, pmf or logpmf in k";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(FUNCTIONS.stream(), Stream.of("lower", "upper", "modes", "breaks"))
        .map(Parameter::other)
        .toList();
  }

  @Override
  public Distribution create(Spec spec) {
    List<String> given = FUNCTIONS.stream().filter(spec::has).toList();
    if (given.size() != 1) {
      throw new IllegalArgumentException(
          "density needs exactly one of "
              + String.join(", ", FUNCTIONS)
              + ", as in density(f=\"x^2\", lower=0, upper=1)");
    }
    Definition definition = define(given.get(0), spec.text(given.get(0)));
    if (spec.has("lower") || spec.has("upper")) {
      definition.on(
          spec.has("lower") ? spec.number("lower") : Double.NEGATIVE_INFINITY,
          spec.has("upper") ? spec.number("upper") : Double.POSITIVE_INFINITY);
    }
    return definition
        .modes(points(spec, "modes"))
        .breakPoints(points(spec, "breaks"))
        .spec(spec)
        .build();
  }

  private static Definition define(String function, String formula) {
    return switch (function) {
      case "f" -> Custom.fromDensity(Formula.compile(formula, "x"));
      case "logf" -> Custom.fromLogDensity(Formula.compile(formula, "x"));
      case "cdf" -> Custom.fromCdf(Formula.compile(formula, "x"));
      case "quantile" -> Custom.fromQuantile(Formula.compile(formula, "u"));
      case "pmf" -> Custom.fromMass(Formula.compile(formula, "k"));
      default -> Custom.fromLogMass(Formula.compile(formula, "k"));
    };
  }

  private static double[] points(Spec spec, String name) {
    return spec.has(name) ? Formula.constants(spec.text(name)) : new double[0];
  }
}
