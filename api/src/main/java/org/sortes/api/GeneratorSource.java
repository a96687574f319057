package org.sortes.api;

import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;

/** A JDK generator as a source. */
final class GeneratorSource implements UniformSource {
  private final RandomGenerator generator;

  GeneratorSource(RandomGenerator generator) {
    this.generator = Objects.requireNonNull(generator, "generator");
  }

  @Override
  public long nextLong() {
    return generator.nextLong();
  }

  /** Not so for a subclass, which may be another generator altogether, as SecureRandom is. */
  @Override
  public boolean hasWeakLowBits() {
    return generator.getClass() == Random.class;
  }

  @Override
  public int nextInt() {
    return generator.nextInt();
  }

  @Override
  public double nextDouble() {
    return generator.nextDouble();
  }

  @Override
  public String toString() {
    return generator.getClass().getName();
  }
}
