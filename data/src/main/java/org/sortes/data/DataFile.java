package org.sortes.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of data as people save it: CSV, TSV, a plain list or an xlsx workbook.
 *
 * <pre>{@code
 * Data speed = DataFile.of(Path.of("runs.csv")).withMissing("-999").read("speed");
 * speed.notes().forEach(System.err::println);
 * }</pre>
 *
 * <p>The encoding, the delimiter, the decimal mark and the headings are found from the content.
 * Each guess is told in {@link Data#notes()}. A file that cannot be read, or not beyond doubt, is
 * an {@link IllegalArgumentException} that names the file, the line, the cause and the {@code with}
 * method that settles it.
 *
 * <p>It is immutable: each {@code with} method returns a new instance.
 *
 * @since 0.2.0
 */
public final class DataFile {
  private final String source;
  private final @Nullable InputStream stream;
  private final @Nullable Path path;
  private final Request request;

  private DataFile(
      String source, @Nullable InputStream stream, @Nullable Path path, Request request) {
    this.source = source;
    this.stream = stream;
    this.path = path;
    this.request = request;
  }

  /** Returns the file at a path. It is opened by each read, and closed again. */
  public static DataFile of(Path path) {
    return new DataFile(path.toString(), null, path, new Request());
  }

  /**
   * Returns the data of a stream, which can be read once and is not closed.
   *
   * @param name what messages call it, such as "standard input"
   */
  public static DataFile of(InputStream stream, String name) {
    return new DataFile(name, Objects.requireNonNull(stream, "stream"), null, new Request());
  }

  private DataFile with(Consumer<Request> change) {
    Request changed = request.copy();
    try {
      change.accept(changed);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(request.worded(e.getMessage()), e);
    }
    return new DataFile(source, stream, path, changed);
  }

  /**
   * Says what separates the columns.
   *
   * @param delimiter one character, or "comma", "semicolon", "tab", "space" or "none"
   */
  public DataFile withDelimiter(String delimiter) {
    return with(r -> r.delimiter = Request.delimiter(delimiter));
  }

  /**
   * Says what the decimal mark is.
   *
   * @param mark "point" or "comma", or that character
   */
  public DataFile withDecimal(String mark) {
    return with(r -> r.decimal = Request.decimal(mark));
  }

  /** Sets the character set of a text that has no byte-order mark. */
  public DataFile withEncoding(Charset encoding) {
    return with(r -> r.encoding = encoding);
  }

  /** Chooses the sheet of a workbook, by its name in any case. */
  public DataFile withSheet(String name) {
    return with(r -> r.sheet = name);
  }

  /** Says whether the first row that is read holds the headings. */
  public DataFile withHeader(boolean header) {
    return with(r -> r.header = header);
  }

  /** Ignores so many lines at the start. */
  public DataFile withSkip(long lines) {
    return with(r -> r.skip = lines);
  }

  /** Ignores the lines after this one, counted from 1. */
  public DataFile withLastLine(long line) {
    return with(r -> r.lastLine = line);
  }

  /**
   * Names the ways in which the file marks a missing value, beside an empty cell, NA and the like.
   * A marker that is a number matches by value, so "-999" also matches -999.0.
   */
  public DataFile withMissing(String... markers) {
    return with(r -> r.missing = Stream.of(markers).map(String::strip).toList());
  }

  /** Keeps a row in which only some of the columns have a value. A gap is then NaN. */
  public DataFile withGapsKept() {
    return with(r -> r.gaps = true);
  }

  /** Lets the first column hold {@link Timestamps}, which become seconds since 1970. */
  public DataFile withTimestamps() {
    return with(r -> r.times = true);
  }

  /** Refuses a file with more rows of data. Unless set, the limit is 2,000,000,000. */
  public DataFile withMaxRows(int rows) {
    return with(r -> r.maxRows = Math.min(rows, Request.MAX_ROWS));
  }

  /**
   * Names the column that says which values are exact and which are censored. It may hold 1 and 0,
   * true and false, yes and no, or words such as "failed", "dead", "censored" and "suspended". Yes
   * means exact, unless the heading asks the opposite, as "censored" does. A note says how each
   * word was read.
   */
  public DataFile withStatus(String column) {
    return with(r -> r.status = names(column).get(0));
  }

  /** Says which words of the status mark an exact value. All the others mark a censored one. */
  public DataFile withEventWords(String... words) {
    return with(r -> r.eventWords = List.of(words));
  }

  /**
   * Says that a value whose status is "censored" lies below the one in the file, as for a limit of
   * detection. Otherwise it lies above, as for a life that has not ended.
   */
  public DataFile withCensoredBelow() {
    return with(r -> r.censoredBelow = true);
  }

  /**
   * Names the two columns between which each value lies: low &lt; X &le; high. An empty or infinite
   * end is open, and equal ends are an exact value.
   */
  public DataFile withInterval(String low, String high) {
    return with(r -> r.interval = names(low, high));
  }

  /** Says that one more column tells how often each row was seen. */
  public DataFile withCounts() {
    return with(r -> r.counted = true);
  }

  /** Makes messages name a flag of the command, such as {@code --skip}, in place of a method. */
  public DataFile withFlagsInMessages() {
    return with(r -> r.flags = true);
  }

  /**
   * Reads columns of numbers. A row that lacks one of them is skipped, unless gaps are kept.
   *
   * @param columns their headings, or their numbers from 1; none for the only column with numbers
   */
  public Data read(String... columns) {
    return with(r -> {
          r.columns = columns.length == 0 ? List.of("") : names(columns);
          r.roles = Collections.nCopies(Math.max(1, columns.length), r.times ? "time" : "value");
        })
        .load();
  }

  /**
   * Reads a column for each role, such as "x" and "y": the one with that heading, or else the next
   * with numbers. There must be no doubt which are meant.
   */
  public Data readByRole(String... roles) {
    if (roles.length == 0) {
      return read();
    }
    return with(r -> {
          r.roles = List.of(roles);
          r.columns = Collections.nCopies(roles.length, "");
        })
        .load();
  }

  /**
   * Reads {@linkplain Data#observations() observations} of any kind. A cell such as {@code <0.04}
   * or {@code >1000} is a censored value. {@link #withStatus}, {@link #withInterval} and {@link
   * #withCounts} tell of other columns. A row that makes no sense is refused with its line, and so
   * are data that are all censored on one side.
   *
   * @param columns the column of the values, unless they are intervals, and then that of any
   *     counts; those left out are found
   */
  public Data readObservations(String... columns) {
    return with(r -> r.observe(names(columns))).load();
  }

  private static List<String> names(String... columns) {
    if (Stream.of(columns).anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("the name of a column is empty");
    }
    return List.of(columns);
  }

  private Data load() {
    try {
      request.check();
      if (stream != null) {
        return load(stream);
      }
      try (InputStream in = Files.newInputStream(Objects.requireNonNull(path))) {
        return load(in);
      }
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(source + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IllegalArgumentException(source + ": permission denied", e);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(source + ": " + request.worded(e.getMessage()), e);
    }
  }

  private Data load(InputStream raw) throws IOException {
    byte[] head = raw.readNBytes(Decoding.HEAD_BYTES);
    InputStream in = new BufferedInputStream(Decoding.rejoin(head, raw), 1 << 16);
    Table table = new Table(request);
    if (Spreadsheet.isZip(head)) {
      Spreadsheet.read(in, request, table);
    } else {
      DelimitedText.read(Decoding.open(head, in, request.encoding, table::note), request, table);
    }
    return table.finish(source);
  }
}
