package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.StudentT;

/** Provides {@code student-t}. */
@AutoService(Family.class)
public final class StudentTFamily extends ContinuousFamily {
  /** For {@link java.util.ServiceLoader}. */
  public StudentTFamily() {
    super(
        List.of("student-t", "t", "student"),
        "Student's t, with a location and a scale",
        Parameter.positive("df"),
        Parameter.real("location").withDefault(0),
        Parameter.positive("scale").withDefault(1));
  }

  @Override
  public Distribution create(Spec spec) {
    return StudentT.of(read(spec, 0), read(spec, 1), read(spec, 2));
  }
}
