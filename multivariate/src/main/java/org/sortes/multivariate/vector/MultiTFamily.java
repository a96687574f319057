package org.sortes.multivariate.vector;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.VectorFamily;

/** {@code multi-t(df, location, scale, repair)}. */
@AutoService(VectorFamily.class)
public final class MultiTFamily implements VectorFamily {
  /** The degrees of freedom, of the t copula too. */
  public static final Parameter DF = Parameter.closed("df", Limits.LEAST_DF, Limits.HUGE);

  @Override
  public String id() {
    return "multi-t";
  }

  @Override
  public String description() {
    return "Student's t in several variables; the covariance is the scale matrix times df/(df-2)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DF, Parameter.other("location"), Parameter.other("scale"), Repair.PARAMETER);
  }

  @Override
  public RandomVector create(Spec spec) {
    double[][] scale = spec.matrix("scale");
    double[] location = spec.has("location") ? spec.list("location") : new double[scale.length];
    return Elliptical.of(DF.read(spec), location, scale, Repair.isAskedBy(spec));
  }
}
