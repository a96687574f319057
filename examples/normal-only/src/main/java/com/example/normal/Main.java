package com.example.normal;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** Prints five standard normal values. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Sampler normal =
        Sampler.of(Distribution.parse("normal(mean=0, sd=1)"), UniformSource.seeded(42));
    normal.doubles().limit(5).forEach(System.out::println);
  }
}
