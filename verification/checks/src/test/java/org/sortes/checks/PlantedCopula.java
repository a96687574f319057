package org.sortes.checks;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;
import org.sortes.distributions.Uniform;

/** A plugin: the Farlie-Gumbel-Morgenstern copula uv(1 + (1 - u)(1 - v)), with a chosen fault. */
public final class PlantedCopula implements CopulaFamily {
  /** Runs with this plugin installed. */
  static <T> T installed(ThrowingSupplier<T> work) throws Throwable {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    URL[] services = {PlantedCopula.class.getResource("/planted-copula/")};
    try (URLClassLoader loader = new URLClassLoader(services, own)) {
      Thread.currentThread().setContextClassLoader(loader);
      return work.get();
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  @Override
  public String id() {
    return "planted";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.other("fault"));
  }

  @Override
  public Copula create(Spec spec, List<String> names) {
    return new Member(spec, new Uniforms(spec.text("fault")));
  }

  @Override
  public Optional<Spec> fromKendall(double[][] kendall) {
    return Optional.of(Spec.parse("planted(fault=none)"));
  }

  private record Member(Spec given, Uniforms scores) implements Copula {
    @Override
    public double cdf(double... u) {
      if (!(Math.min(u[0], u[1]) >= 0 && Math.max(u[0], u[1]) <= 1)) {
        throw new IllegalArgumentException("u must be in [0, 1]");
      }
      return u[0] * u[1] * (1 + (1 - u[0]) * (1 - u[1]));
    }

    @Override
    public double kendall(int i, int j) {
      return scores.fault().equals("tau") ? 0.3 : 2.0 / 9;
    }

    @Override
    public double lowerTailDependence(int i, int j) {
      return scores.fault().equals("tail") ? 0.05 : 0;
    }

    @Override
    public double upperTailDependence(int i, int j) {
      return 0;
    }

    @Override
    public Optional<Spec> spec() {
      return Optional.of(given);
    }

    @Override
    public String toString() {
      return given.toString();
    }
  }

  private record Uniforms(String fault) implements RandomVector {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public List<Distribution> margins() {
      return List.of(Uniform.of(0, 1), Uniform.of(0, 1));
    }

    @Override
    public boolean hasDensity() {
      return true;
    }

    @Override
    public double logDensity(double... u) {
      if (u.length != 2) {
        throw new IllegalArgumentException("there are two variables");
      }
      return Math.log1p((1 - 2 * u[0]) * (1 - 2 * u[1])) + (fault.equals("density") ? 0.05 : 0);
    }

    @Override
    public VectorSampler sampler(UniformSource source) {
      return VectorSampler.fromFunction(
          this,
          source,
          (uniforms, values, at) -> {
            values[at] = uniforms.nextUniform();
            double a = (fault.equals("draws") ? 0.6 : 1) * (1 - 2 * values[at]);
            double w = uniforms.nextUniform();
            double root = Math.sqrt((1 - a) * (1 - a) + 4 * a * (1 - w));
            values[at + 1] = Math.min(1, 2 * w / (1 + a + root));
          });
    }
  }
}
