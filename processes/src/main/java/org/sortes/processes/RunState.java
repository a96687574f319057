package org.sortes.processes;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/**
 * A run of a process, saved between two events. The resumed run gives the events that the original
 * would have given, to the bit. It is immutable.
 *
 * <pre>{@code
 * String saved = run.runState().toString();
 * Events again = RunState.parse(saved).resume();
 * }</pre>
 *
 * <p>The text is {@code sortes-run/1;NUMBERS;LENGTH;PROCESS;SOURCE;CRC}: the format version; the
 * start, the end and the run's {@linkplain #values() values}, as 16 hexadecimal digits each; the
 * length of the process's spec and that spec, which is empty if it has none; the {@link
 * EngineState} of the source; and the CRC-32 of all that precedes it. Every later release reads
 * that text.
 *
 * @since 0.2.0
 */
public final class RunState implements Serializable {
  private static final String NAME = "sortes-run/";
  private static final String HEADER = NAME + "1;";
  private static final Pattern START = Pattern.compile(HEADER + "([0-9a-f]*+);([0-9]{1,7});");
  private static final int MAX_VALUES = 1 << 20;
  private static final int DIGITS = 16;
  private static final HexFormat HEX = HexFormat.of();

  private final @Nullable Spec process;
  private final EngineState source;
  private final double from;
  private final double until;
  private final double[] values;

  private RunState(
      @Nullable Spec process, EngineState source, double from, double until, double[] values) {
    Limits.interval(from, until);
    Require.whole("the number of values in a saved run", values.length, 0, MAX_VALUES);
    this.process = process;
    this.source = source;
    this.from = from;
    this.until = until;
    this.values = values;
  }

  /**
   * Saves a run. For the authors of processes, whose {@link Events#runState()} calls this.
   *
   * @param process the process that is running
   * @param source the run's uniforms, whose present state is saved
   * @param from the start of the run
   * @param until its end, or infinity
   * @param values all else that {@link EventProcess#restore} needs; at most 1,048,576
   * @return the state
   * @throws UnsupportedOperationException if the source cannot save its state
   */
  public static RunState of(
      EventProcess process, UniformSource source, double from, double until, double... values) {
    return new RunState(process.spec().orElse(null), source.state(), from, until, values.clone());
  }

  /**
   * Reads the result of {@link #toString()}.
   *
   * @param text the saved run; space around it is ignored
   * @return the state
   * @throws IllegalArgumentException if the text is damaged, or of a later format
   */
  public static RunState parse(String text) {
    String line = text.strip();
    if (!line.startsWith(HEADER)) {
      throw new IllegalArgumentException(
          (line.startsWith(NAME)
                  ? "this release reads saved runs of format 1, not "
                  : "a saved run starts with '" + HEADER + "', unlike ")
              + Text.quoted(line));
    }
    int checksumAt = line.lastIndexOf(';') + 1;
    Matcher start = START.matcher(line);
    if (!start.lookingAt()
        || !line.substring(checksumAt).equals(checksum(line.substring(0, checksumAt)))) {
      throw damaged();
    }
    int digits = start.end(1) - start.start(1);
    int specEnd = start.end() + Integer.parseInt(start.group(2));
    if (digits % DIGITS != 0 || digits < 2 * DIGITS || specEnd + 1 >= checksumAt) {
      throw damaged();
    }
    double[] numbers = new double[digits / DIGITS];
    for (int i = 0, at = start.start(1); i < numbers.length; i++, at += DIGITS) {
      numbers[i] = Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(line, at, at + DIGITS));
    }
    return new RunState(
        specEnd == start.end() ? null : Spec.parse(line.substring(start.end(), specEnd)),
        EngineState.parse(line.substring(specEnd + 1, checksumAt - 1)),
        numbers[0],
        numbers[1],
        Arrays.copyOfRange(numbers, 2, numbers.length));
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException("the saved run is cut short or has been altered");
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HEX.toHexDigits((int) crc.getValue());
  }

  /**
   * Continues the run of a process that has a spec.
   *
   * @return the rest of the run; for a marked process, a {@link MarkedProcess.Run}
   * @throws IllegalArgumentException if the process has no spec, or is not installed
   */
  public Events resume() {
    if (process == null) {
      throw new IllegalArgumentException(
          "the process of this saved run has no spec; make it again, and pass it to resume");
    }
    return EventProcess.of(process).restore(this, UniformSource.restore(source));
  }

  /**
   * Continues the run of any process.
   *
   * @param process the one that was running. Without a spec, nothing can tell it from another
   * @return the rest of the run
   * @throws IllegalArgumentException if its spec is not the saved one
   */
  public Events resume(EventProcess process) {
    return resume(process, UniformSource.restore(source));
  }

  /**
   * Continues a run that shares its source with other runs or with samplers.
   *
   * @param process the one that was running
   * @param shared the uniforms, as {@link UniformSource#restore} makes them from {@link #source()}
   * @return the rest of the run
   * @throws IllegalArgumentException if the process's spec is not the saved one
   */
  public Events resume(EventProcess process, UniformSource shared) {
    if (this.process != null && !process.spec().equals(process())) {
      throw new IllegalArgumentException(
          "the saved run is of "
              + Text.quoted(this.process.toString())
              + ", not of "
              + Text.quoted(process.toString()));
    }
    return process.restore(this, Objects.requireNonNull(shared, "shared"));
  }

  /** {@return the spec of the process, if it has one} */
  public Optional<Spec> process() {
    return Optional.ofNullable(process);
  }

  /** {@return the state that the source had when the run was saved} */
  public EngineState source() {
    return source;
  }

  /** {@return the time at which the run started} */
  public double from() {
    return from;
  }

  /** {@return the last time at which an event may fall, or infinity} */
  public double until() {
    return until;
  }

  /** {@return a copy of what the run remembers of its history, in the process's own order} */
  public double[] values() {
    return values.clone();
  }

  /** The same moment, as a process that wraps this one, or that this one wraps, sees it. */
  RunState as(EventProcess other, double[] otherValues) {
    return new RunState(other.spec().orElse(null), source, from, until, otherValues);
  }

  private Object writeReplace() {
    return new SerialForm(RunState.class, toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunState && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the text to store, which {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(HEADER).append(hex(from)).append(hex(until));
    for (double value : values) {
      text.append(hex(value));
    }
    String spec = process == null ? "" : process.toString();
    String body = text + ";" + spec.length() + ";" + spec + ";" + source + ";";
    return body + checksum(body);
  }

  private static String hex(double value) {
    return HEX.toHexDigits(Double.doubleToLongBits(value));
  }
}
