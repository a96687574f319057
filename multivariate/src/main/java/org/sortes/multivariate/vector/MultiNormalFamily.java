package org.sortes.multivariate.vector;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.VectorFamily;

/** {@code multinormal(mean, covariance, repair)}. */
@AutoService(VectorFamily.class)
public final class MultiNormalFamily implements VectorFamily {
  @Override
  public String id() {
    return "multinormal";
  }

  @Override
  public String description() {
    return "Correlated normals; the covariance matrix may be singular, and the mean is 0 if left out";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("mean"), Parameter.other("covariance"), Repair.PARAMETER);
  }

  @Override
  public RandomVector create(Spec spec) {
    double[][] covariance = spec.matrix("covariance");
    double[] mean = spec.has("mean") ? spec.list("mean") : new double[covariance.length];
    return Elliptical.of(Elliptical.NORMAL, mean, covariance, Repair.isAskedBy(spec));
  }
}
