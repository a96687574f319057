package org.sortes.multivariate.copula;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.multivariate.vector.Elliptical;
import org.sortes.multivariate.vector.Repair;

/** {@code gaussian(correlation|spearman|kendall, repair)}. */
@AutoService(CopulaFamily.class)
public final class GaussianFamily implements CopulaFamily {
  @Override
  public String id() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "That of correlated normals; give one of the three measures, as a number or a matrix";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.other("correlation"),
        Parameter.other("spearman"),
        Parameter.other("kendall"),
        Repair.PARAMETER);
  }

  @Override
  public Copula create(Spec spec, List<String> names) {
    return EllipticalCopula.of(spec, Elliptical.NORMAL, List.of(Measure.values()), names);
  }

  @Override
  public Optional<Spec> fromKendall(double[][] kendall) {
    return Optional.of(Measure.fitted(Spec.of(Providers.copulas().builtInName(id())), kendall));
  }
}
