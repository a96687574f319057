package com.example;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.EngineState;
import org.sortes.api.FitTest;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Bernoulli;
import org.sortes.distributions.Beta;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.Categorical;
import org.sortes.distributions.Cauchy;
import org.sortes.distributions.Custom;
import org.sortes.distributions.DiscreteUniform;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Truncated;
import org.sortes.distributions.Weibull;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.gof.Ranker;
import org.sortes.gof.Ranking;
import org.sortes.processes.PoissonProcess;

/** Uses the first release's API. It prints exact values in full, and estimates to five digits. */
public final class Program {
  private Program() {}

  public static void main(String[] arguments) {
    // The compiler infers a shared base class here, and links each call to its own class.
    Stream.of(Normal.of(1, 2), Gamma.withRate(3, 0.2), Weibull.of(1.5, 2), Beta.of(2, 4))
        .forEach(d -> draw(d.toString(), Sampler.of(d, UniformSource.seeded(42))));
    Stream.of(Poisson.of(3), Binomial.of(100, 0.3), Bernoulli.of(0.3), DiscreteUniform.of(1, 6))
        .forEach(d -> draw(d + " " + d.lowerBound(), Sampler.of(d, UniformSource.seeded(42))));
    System.out.println(Cauchy.of(0, 1).defaultMethod() + " " + Beta.of(2, 4).defaultMethod());
    System.out.println(Categorical.ofIndices(1, 3).spec().orElseThrow());
    draw("polar", Sampler.of(Normal.of(0, 1), UniformSource.of("minstd", 1), "polar"));
    String state = UniformSource.seeded(7).stream(3).state().toString();
    System.out.println(state + " " + UniformSource.restore(EngineState.parse(state)).nextLong());
    print("events", PoissonProcess.withRate(2).sample(UniformSource.seeded(1), 0, 3));

    double[] data = Sampler.of(Gamma.withRate(3, 0.2), UniformSource.seeded(1)).sample(200);
    Estimator.of("gamma").fit(data).parameters().forEach(Program::print);
    print("ad", FitTest.of("ad").test(data, Gamma.withRate(3, 0.2)).pValue());
    Ranking ranking = Ranker.standard().withFamilies("gamma", "normal").withSeed(42).rank(data);
    print("best", ranking.best().orElseThrow().distribution().mean());

    // The plugins, whose ids later built-in providers have too.
    Distribution burr = Distribution.parse("burr(d=2)");
    draw(burr.toString(), Sampler.of(burr, UniformSource.of("sfc64", 1)));
    draw("larger", Sampler.of(Beta.of(2, 1), UniformSource.seeded(1), "transformation"));
    Custom member = new Kumaraswamy().of(2, 5);
    System.out.println(member + " " + member.equals(Distribution.parse(member.toString())));
    print("tail", Truncated.of(member, 0.5, 1).survival(0.7));
    double[] shares = Sampler.of(member, UniformSource.seeded(2)).sample(100);
    print("shares", Arrays.copyOf(shares, 3));
    Estimator.of("kumaraswamy").fit(shares).parameters().forEach(Program::print);
  }

  private static void draw(String name, Sampler sampler) {
    StringBuilder line = new StringBuilder(name + " by " + sampler.method());
    Arrays.stream(sampler.sample(3)).forEach(x -> line.append(' ').append(Double.toHexString(x)));
    System.out.println(line);
  }

  private static void print(String name, double... values) {
    Arrays.stream(values).forEach(x -> System.out.printf(Locale.ROOT, "%s %.5g%n", name, x));
  }
}
