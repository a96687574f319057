package org.sortes.multivariate.copula;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.multivariate.vector.MultiTFamily;
import org.sortes.multivariate.vector.Repair;

/** {@code t(df, correlation|kendall, repair)}. */
@AutoService(CopulaFamily.class)
public final class StudentFamily implements CopulaFamily {
  @Override
  public String id() {
    return "t";
  }

  @Override
  public String description() {
    return "Like gaussian, but extremes come together: the more so, the smaller df is";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        MultiTFamily.DF,
        Parameter.other("correlation").withAlternative("kendall"),
        Repair.PARAMETER);
  }

  @Override
  public Copula create(Spec spec, List<String> names) {
    List<Measure> offered = List.of(Measure.CORRELATION, Measure.KENDALL);
    return EllipticalCopula.of(spec, MultiTFamily.DF.read(spec), offered, names);
  }

  @Override
  public Optional<Spec> fromKendall(double[][] kendall) {
    Spec start = Spec.of(Providers.copulas().builtInName(id())).with("df", 4);
    return Optional.of(Measure.fitted(start, kendall));
  }

  /** Beyond 200 degrees of freedom, no table of a likely size can tell it from the Gaussian. */
  @Override
  public Optional<Parameter> searchedParameter() {
    return Optional.of(Parameter.closed("df", 0.5, 200));
  }
}
