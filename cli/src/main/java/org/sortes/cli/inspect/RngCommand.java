package org.sortes.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sortes.api.EngineState;
import org.sortes.api.UniformSource;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.SourceOptions;
import org.sortes.cli.options.Subcommand;
import org.sortes.report.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sortes rng}. */
@Command(
    name = "rng",
    description = "Print an engine's uniforms, states or raw bytes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes rng --engine minstd --seed 10000000 -n 6",
      "  sortes rng --engine 'lcg(a=5, c=3, m=8)' --seed 0 -n 8 --format state",
      "  sortes rng --seed 1 --format raw | dieharder -a -g 200"
    })
public final class RngCommand implements Subcommand {
  private static final int DEFAULT_COUNT = 10;
  private static final int CHUNK = 1 << 13;

  enum Format {
    UNIFORM,
    STATE,
    RAW;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin final SourceOptions sourceOptions = new SourceOptions();

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "How many numbers to print (default: 10, or no end with --format raw).")
  @Nullable Long count;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "uniform (the default): doubles in [0, 1).",
        "state: a congruential engine's integer after each step, or another's saved state.",
        "raw: little-endian 64-bit words."
      })
  Format format = Format.UNIFORM;

  @Option(
      names = "--stream",
      paramLabel = "K",
      converter = CountConverter.class,
      description = "Use stream K of the seed.")
  @Nullable Long stream;

  @Option(
      names = "--skip",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Jump over N steps first.")
  long skip;

  @Mixin final OutputOption output = new OutputOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    Destination destination = output.destination(console);
    boolean endless = count == null && format == Format.RAW;
    if (endless && destination.isRegularFile()) {
      throw new IllegalArgumentException("raw output has no end, so a file needs -n");
    }
    UniformSource seeded = sourceOptions.open(console);
    UniformSource source = stream == null ? seeded : seeded.stream(stream);
    source.skip(skip);
    long total = count != null ? count : endless ? Long.MAX_VALUE : DEFAULT_COUNT;
    try (Progress progress = console.progress("drawing", endless ? 0 : total)) {
      destination.write(out -> write(source, total, out, progress));
    }
  }

  private void write(UniformSource source, long total, OutputStream out, Progress progress)
      throws IOException {
    long[] words = new long[CHUNK];
    byte[] bytes = new byte[CHUNK * (Numbers.MAX_LENGTH + 1)];
    for (long left = total; left > 0; left -= CHUNK) {
      int size = (int) Math.min(left, CHUNK);
      switch (format) {
        case UNIFORM -> out.write(bytes, 0, uniforms(source, size, bytes));
        case STATE -> writeStates(source, size, out);
        case RAW -> {
          source.fillLongs(words, 0, size);
          ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words, 0, size);
          out.write(bytes, 0, size * Long.BYTES);
        }
      }
      progress.advance(size);
    }
  }

  private static int uniforms(UniformSource source, int size, byte[] bytes) {
    int at = 0;
    for (int i = 0; i < size; i++) {
      at = Numbers.write(source.nextDouble(), bytes, at);
      bytes[at++] = '\n';
    }
    return at;
  }

  private static void writeStates(UniformSource source, int size, OutputStream out)
      throws IOException {
    for (int i = 0; i < size; i++) {
      source.skip(1); // Drawing would be refused at a fixed point, which is worth seeing.
      EngineState state = source.state();
      long[] words = state.words();
      String line = words.length == 1 ? Long.toUnsignedString(words[0]) : state.toString();
      out.write((line + "\n").getBytes(UTF_8));
    }
  }
}
