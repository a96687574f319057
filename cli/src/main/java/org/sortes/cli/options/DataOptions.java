package org.sortes.cli.options;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sortes.data.Data;
import org.sortes.data.DataFile;
import picocli.CommandLine.Option;

/**
 * The options of every command that reads a data file, as a picocli mixin.
 *
 * <p>A file is a path, or {@code -} for the given standard input. Whatever cannot be read beyond
 * doubt is an {@link IllegalArgumentException} that names the file, the line, the cause and the
 * option that settles it. The caller shows {@link Data#notes()}.
 */
public final class DataOptions {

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
      description =
          "What separates the columns: comma, semicolon, tab, space, none or one character.")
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
      description = "Also treat this as a missing value, such as -999.")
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
    return readColumns(file, stdin, "value");
  }

  /**
   * Reads a column of numbers for each role, such as "x" and "y". Without {@code --column} they are
   * found by those headings, or else in the order of the file.
   */
  public Data readColumns(String file, InputStream stdin, String... roles) {
    return read(open(file, stdin), roles);
  }

  /**
   * Like {@link #readColumns}, but the first column may hold ISO timestamps. The roles are such as
   * "time" alone, or "time" and "rate".
   */
  public Data readTimes(String file, InputStream stdin, String... roles) {
    return read(open(file, stdin).withTimestamps(), roles);
  }

  /** Reads a table of times and of one more column, such as "rate". */
  public Data readTable(String file, InputStream stdin, String role) {
    return read(open(file, stdin).withTimestamps().withMaxRows(MAX_TABLE_ROWS), "time", role);
  }

  private Data read(DataFile file, String... roles) {
    return columns.isEmpty() ? file.readByRole(roles) : file.read(named(roles));
  }

  /** The names that {@code --column} gives. If several may be meant, commas part them. */
  String[] names(boolean several) {
    return columns.size() == 1 && several
        ? columns.get(0).split(",", -1)
        : columns.toArray(String[]::new);
  }

  private String[] named(String... roles) {
    String[] names = names(roles.length > 1);
    if (names.length != roles.length) {
      throw new IllegalArgumentException(
          "--column must name "
              + (roles.length == 1 ? "one column" : "the columns of " + String.join(" and ", roles))
              + ", but names "
              + names.length);
    }
    return names;
  }

  /** Tells whether {@code --column} was given. */
  public boolean namesColumn() {
    return !columns.isEmpty();
  }

  /** The file with all these options but {@code --column}. */
  public DataFile open(String file, InputStream stdin) {
    DataFile data =
        (file.equals("-") ? DataFile.of(stdin, "standard input") : DataFile.of(Path.of(file)))
            .withFlagsInMessages()
            .withSkip(skip)
            .withLastLine(lastLine)
            .withMissing(missing.toArray(String[]::new));
    data = delimiter == null ? data : data.withDelimiter(delimiter);
    data = decimal == null ? data : data.withDecimal(decimal);
    data = encoding == null ? data : data.withEncoding(charset(encoding));
    data = sheet == null ? data : data.withSheet(sheet);
    return header == null ? data : data.withHeader(isYes(header));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding must be a character set such as windows-1252, but is '" + name + "'", e);
    }
  }

  private static boolean isYes(String answer) {
    if (!answer.matches("(?i)yes|no")) {
      throw new IllegalArgumentException("--header must be yes or no, but is '" + answer + "'");
    }
    return answer.equalsIgnoreCase("yes");
  }
}
