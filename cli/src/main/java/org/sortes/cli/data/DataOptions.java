package org.sortes.cli.data;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of every command that reads a data file, as a picocli mixin, and the reading itself.
 *
 * <p>A file is a path, or {@code -} for the given standard input. Whatever cannot be read beyond
 * doubt is an {@link IllegalArgumentException} that names the file, the line, the cause and the
 * option that settles it. The caller shows {@link Data#notes()}.
 */
public final class DataOptions {
  private static final int MAX_VALUES = 2_000_000_000;

  /** A rate for each minute of nine years. */
  private static final int MAX_TABLE_ROWS = 5_000_000;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column to read, by heading or by number from 1; A,B where two are read.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      paramLabel = "D",
      description = "Between columns: comma, semicolon, tab, space, none or one character.")
  @Nullable String delimiter;

  @Option(names = "--decimal", paramLabel = "MARK", description = "Decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's character set, such as windows-1251.")
  @Nullable String encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an xlsx workbook.")
  @Nullable String sheet;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row that is read holds the headings.")
  @Nullable String header;

  @Option(names = "--skip", paramLabel = "N", description = "Ignore the first N lines.")
  long skip;

  @Option(names = "--last-line", paramLabel = "N", description = "Ignore the lines after line N.")
  long lastLine = Long.MAX_VALUE;

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      description = "One more way in which the file marks a missing value, such as -999.")
  List<String> missing = new ArrayList<>();

  /** Starts with everything left to detection. */
  public DataOptions() {}

  /** The same options for another column. */
  public DataOptions withColumn(String column) {
    DataOptions other = new DataOptions();
    other.columns = List.of(column);
    other.delimiter = delimiter;
    other.decimal = decimal;
    other.encoding = encoding;
    other.sheet = sheet;
    other.header = header;
    other.skip = skip;
    other.lastLine = lastLine;
    other.missing = missing;
    return other;
  }

  /** Reads one column of numbers. */
  public Data read(String file, InputStream stdin) {
    return read(file, stdin, new Request(List.of("value"), false, MAX_VALUES, this));
  }

  /**
   * Reads a column of numbers for each role, such as "x" and "y". Without {@code --column} they are
   * found by those headings, or else in the order of the file.
   */
  public Data readColumns(String file, InputStream stdin, String... roles) {
    return read(file, stdin, new Request(List.of(roles), false, MAX_VALUES, this));
  }

  /**
   * Like {@link #readColumns}, but the first column may hold ISO timestamps. The roles are such as
   * "time" alone, or "time" and "rate".
   */
  public Data readTimes(String file, InputStream stdin, String... roles) {
    return read(file, stdin, new Request(List.of(roles), true, MAX_VALUES, this));
  }

  /** Reads a table of times and of one more column, such as "rate". */
  public Data readTable(String file, InputStream stdin, String role) {
    return read(file, stdin, new Request(List.of("time", role), true, MAX_TABLE_ROWS, this));
  }

  private static Data read(String file, InputStream stdin, Request request) {
    String name = file.equals("-") ? "standard input" : file;
    try {
      if (file.equals("-")) {
        return read(stdin, request);
      }
      try (InputStream in = Files.newInputStream(Path.of(file))) {
        return read(in, request);
      }
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException(name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IllegalArgumentException(name + ": permission denied", e);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private static Data read(InputStream raw, Request request) throws IOException {
    byte[] head = raw.readNBytes(Decoding.HEAD_BYTES);
    InputStream in = new BufferedInputStream(Decoding.rejoin(head, raw), 1 << 16);
    Table table = new Table(request);
    if (Workbook.isZip(head)) {
      Workbook.read(in, request, table);
    } else {
      DelimitedText.read(Decoding.open(head, in, request, table::note), request, table);
    }
    return table.finish();
  }
}
