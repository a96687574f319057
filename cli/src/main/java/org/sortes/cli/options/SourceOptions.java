package org.sortes.cli.options;

import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;
import org.sortes.cli.io.Console;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --engine}. */
public final class SourceOptions {
  @Mixin final SeedOption seed = new SeedOption();

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "The uniform generator; see 'sortes list engines'.")
  @Nullable String engine;

  /** The seed, if it has been given or chosen. */
  public @Nullable Long knownSeed() {
    return seed.known();
  }

  /**
   * Starts the engine, at the same place at every call. A seed that has to be chosen is shown, so
   * check the other input first.
   */
  public UniformSource open(Console console) {
    return seed.start(
        console,
        value -> engine == null ? UniformSource.seeded(value) : UniformSource.of(engine, value));
  }
}
