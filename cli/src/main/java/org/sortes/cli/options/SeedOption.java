package org.sortes.cli.options;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --seed}. Without it a seed is chosen when one is first needed, and is shown. */
public final class SeedOption {
  /** Few enough digits to retype, and exact in any reader of JSON. */
  private static final int CHOSEN_BITS = 48;

  @Option(
      names = "--seed",
      paramLabel = "S",
      converter = Converter.class,
      description = "The seed. Without it, one is chosen and shown.")
  @Nullable Long seed;

  private final long chosen = ThreadLocalRandom.current().nextLong(1L << CHOSEN_BITS) | 1;

  /** The seed, if it has been given or chosen. */
  public @Nullable Long known() {
    return seed;
  }

  /** The seed, which is the same at every call. */
  public long value(Console console) {
    return start(console, any -> any);
  }

  /** The seed for work that may not need one. If it does, call {@link #value} to show it. */
  public long unannounced() {
    return seed != null ? seed : chosen;
  }

  /**
   * Starts an engine. Engines differ in the seeds they take, so a chosen seed is made smaller until
   * it is taken. It is odd, which gives a multiplicative engine its longest period.
   */
  public <T> T start(Console console, LongFunction<T> engine) {
    if (seed != null) {
      return engine.apply(seed);
    }
    for (int bits = CHOSEN_BITS; ; bits--) {
      long candidate = chosen & ((1L << bits) - 1);
      try {
        T started = engine.apply(candidate);
        seed = candidate;
        console.note("seed: " + candidate);
        return started;
      } catch (IllegalArgumentException refused) {
        if (bits == 1) {
          throw refused;
        }
      }
    }
  }

  /** Takes any 64 bits, signed or not. */
  static final class Converter implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (text.matches("[+-]?[0-9]{1,20}")) {
        BigInteger value = new BigInteger(text);
        if (value.bitLength() <= (value.signum() < 0 ? Long.SIZE - 1 : Long.SIZE)) {
          return value.longValue();
        }
      }
      throw new TypeConversionException("'" + text + "' is not a whole number in [-2^63, 2^64-1]");
    }
  }
}
