package org.sortes.cli.sample;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.distributions.Formula;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to sample: a spec, or the options that spell out a {@code density(...)} spec. */
final class TargetOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "What to draw; see 'sortes list distributions' and 'sortes list vectors'.")
  @Nullable String spec;

  @Option(names = "--pdf", paramLabel = "'f(x)'", description = "A density, normalised or not.")
  @Nullable String pdf;

  @Option(names = "--logpdf", paramLabel = "'l(x)'", description = "The logarithm of a density.")
  @Nullable String logPdf;

  @Option(names = "--cdf", paramLabel = "'F(x)'", description = "A continuous cdf.")
  @Nullable String cdf;

  @Option(names = "--quantile", paramLabel = "'Q(u)'", description = "A quantile function.")
  @Nullable String quantile;

  @Option(
      names = "--pmf",
      paramLabel = "'p(k)'",
      description = "Masses on the whole numbers, normalised or not.")
  @Nullable String pmf;

  @Option(names = "--logpmf", paramLabel = "'l(k)'", description = "The logarithm of the masses.")
  @Nullable String logPmf;

  @Option(
      names = "--on",
      paramLabel = "LOW,HIGH",
      description = "The formula's range, such as 0,1 or -inf,inf or 0,2*pi.")
  @Nullable String range;

  @Option(
      names = "--modes",
      paramLabel = "X,...",
      description = "A hint: points near narrow peaks that a search might miss.")
  @Nullable String modes;

  @Option(
      names = "--breaks",
      paramLabel = "X,...",
      description = "A hint: where the formula jumps, has a kink or is infinite.")
  @Nullable String breaks;

  Spec spec() {
    List<Spec> given = new ArrayList<>();
    if (spec != null) {
      given.add(Spec.parse(spec));
    }
    addFormula(given, "f", pdf);
    addFormula(given, "logf", logPdf);
    addFormula(given, "cdf", cdf);
    addFormula(given, "quantile", quantile);
    addFormula(given, "pmf", pmf);
    addFormula(given, "logpmf", logPmf);
    if (given.size() != 1) {
      throw new IllegalArgumentException(
          "give exactly one of SPEC, --pdf, --logpdf, --cdf, --quantile, --pmf and --logpmf");
    }
    Spec target = given.get(0);
    if (spec == null && quantile == null) {
      target = withRange(target);
      target = modes == null ? target : target.with("modes", modes);
      return breaks == null ? target : target.with("breaks", breaks);
    }
    if (range != null || modes != null || breaks != null) {
      throw new IllegalArgumentException(
          "--on, --modes and --breaks do not go with "
              + (spec == null ? "--quantile" : "a SPEC")
              + "; to cut a distribution short, write truncate(SPEC, lower=, upper=)");
    }
    return target;
  }

  private static void addFormula(List<Spec> given, String parameter, @Nullable String formula) {
    if (formula != null) {
      given.add(Spec.of("density").with(parameter, formula));
    }
  }

  private Spec withRange(Spec formula) {
    if (range == null) {
      throw new IllegalArgumentException("a formula needs its range, as in --on=0,1 or --on=0,inf");
    }
    double[] ends = Formula.constants(range);
    if (ends.length != 2) {
      throw new IllegalArgumentException(
          "--on takes two numbers, LOW,HIGH, unlike '" + range + "'");
    }
    return formula.with("lower", ends[0]).with("upper", ends[1]);
  }
}
