package org.sortes.checks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.kernels.Bits;
import org.sortes.montecarlo.Answer;
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.MonteCarlo;
import org.sortes.multivariate.Shuffles;

/**
 * The values that every release keeps. Its main method prints them in the form of pins.txt, for
 * adding the lines of a new engine, family or method; with {@code --exact} it prints only those
 * that must be the same to the bit on every platform, which the CI script compares across JDKs and
 * JVM flags.
 */
public final class Pins {
  /** Starts the name of a pin that a last bit of a dependency or of {@link Math} can move. */
  static final String NEAR = "near ";

  private Pins() {}

  public static void main(String[] arguments) {
    all()
        .forEach(
            (name, value) -> {
              if (arguments.length == 0 || !name.startsWith(NEAR)) {
                System.out.println(name + " => " + value.get());
              }
            });
  }

  static Map<String, Supplier<String>> all() {
    Map<String, Supplier<String>> pins = new LinkedHashMap<>();
    for (String engine : Examples.engines()) {
      Supplier<UniformSource> root = () -> UniformSource.of(engine, 12345);
      pins.put("engine " + engine, () -> describe(root.get()));
      if (root.get().hasStreams()) {
        pins.put("engine " + engine + " stream 3", () -> describe(root.get().stream(3)));
        pins.put(
            "engine " + engine + " stream 3, 0", () -> describe(root.get().stream(3).stream(0)));
      }
      root.get()
          .blockSources()
          .ifPresent(
              blocks -> pins.put("engine " + engine + " block 2", () -> describe(blocks.apply(2))));
    }
    for (SamplingMethod method : Providers.methods().all()) {
      for (String example : Examples.of(method)) {
        Distribution d = Distribution.parse(example);
        Supplier<Sampler> sampler = () -> Sampler.of(d, UniformSource.seeded(42), method.id());
        String name = example + " by " + method.id();
        if (isExact(method, example, d)) {
          pins.put(
              name, () -> hex(sampler.get().sample(3)) + " " + digest(parallelRun(sampler.get())));
        } else {
          pins.put(NEAR + name, () -> hex(sampler.get().sample(3)));
        }
      }
    }
    VectorExamples.pinned()
        .forEach(spec -> pins.put(spec, () -> describe(RandomVector.parse(spec))));
    for (Design design : Design.installed().all()) {
      pins.put("design " + design.id(), () -> describe(design));
    }
    pins.put(
        "estimate",
        () -> describe(MonteCarlo.of(Distribution.parse("normal(mean=1, sd=2)"), "x^2")));
    pins.put(
        "shuffles",
        () ->
            Arrays.toString(Shuffles.permutation(UniformSource.seeded(42), 9))
                + Arrays.toString(Shuffles.choose(UniformSource.seeded(42), 1L << 60, 2)));
    return pins;
  }

  private static String describe(Design design) {
    Distribution gamma = Distribution.parse("gamma(shape=3, rate=0.2)");
    return digest(design.points(40, 1 << 20, UniformSource.seeded(42)).range(999, 100))
        + " "
        + describe(MonteCarlo.of(gamma, "x").withDesign(design));
  }

  private static String describe(MonteCarlo model) {
    Answer answer = model.withQuantiles(0.9).run(UniformSource.seeded(42), 4096);
    return hex(
        answer.mean().value(),
        answer.mean().interval().low(),
        answer.quantile(0.9).interval().high());
  }

  private static String describe(RandomVector vector) {
    int dimension = vector.dimension();
    double[] values = new double[(Parallel.vectorsPerBlock(dimension) + 100) * dimension];
    Parallel.common().fill(vector.sampler(UniformSource.seeded(42)), values);
    String drawn = hex(Arrays.copyOf(values, dimension)) + " " + digest(values);
    try {
      VectorInversion inversion = vector.inversion();
      double[] uniforms = new double[1000 * inversion.inputs()];
      UniformSource.seeded(42).fillUniforms(uniforms, 0, uniforms.length);
      inversion.fill(uniforms, values, 1000);
      return drawn + " " + digest(Arrays.copyOf(values, 1000 * dimension));
    } catch (UnsupportedOperationException none) {
      return drawn;
    }
  }

  private static boolean isExact(SamplingMethod method, String example, Distribution d) {
    return method.id().equals("strips")
        ? !example.contains("density(")
        : method.id().equals(d.defaultMethod())
            && !example.matches("(truncate|mix|affine|density|match)\\(.*");
  }

  private static double[] parallelRun(Sampler sampler) {
    double[] values = new double[3 * Parallel.BLOCK_SIZE];
    Parallel.common().fill(sampler, values);
    return values;
  }

  private static String describe(UniformSource source) {
    String first =
        Long.toHexString(source.nextLong()) + " " + hex(source.nextUniform(), source.nextDouble());
    double[] more = new double[100_000];
    source.fillUniforms(more, 0, more.length);
    return first + " " + digest(more);
  }

  private static String hex(double... values) {
    return Arrays.stream(values).mapToObj(Double::toHexString).collect(Collectors.joining(" "));
  }

  private static String digest(double[] values) {
    long hash = 0;
    for (double value : values) {
      hash = Bits.mix(hash + Double.doubleToLongBits(value));
    }
    return Long.toHexString(hash);
  }
}
