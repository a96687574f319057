package org.sortes.data;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Feeds the rows of CSV, TSV or a plain list to a table. */
final class DelimitedText extends CsvCallbackHandler<Row> {
  private static final int HEAD_CHARS = 1 << 16;
  private static final int HEAD_LINES = 200;

  /** Excel's way for a file to name its delimiter. */
  private static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"\\w])\"?\\s*");

  private static final Pattern PADDED_QUOTE =
      Pattern.compile("(?m)(^|[,;|\t]) +\"|\" +($|[,;|\t])");

  /**
   * A last line of our own, a noncharacter. FastCSV lets an open quote run to the end of its input,
   * which would swallow rows unseen; then it swallows this line too, and that is seen.
   */
  private static final char END = 0xffff;

  private final Row row = new Row();
  private final long skipped;
  private final boolean spaced;

  private DelimitedText(long skipped, boolean spaced) {
    this.skipped = skipped;
    this.spaced = spaced;
  }

  static void read(Reader source, Request request, Table table) throws IOException {
    BufferedReader in = new BufferedReader(source, HEAD_CHARS);
    skipLines(in, request.skip);
    long skipped = request.skip;
    String head = peek(in);
    List<String> lines = head.lines().limit(HEAD_LINES).toList();
    if (head.length() == HEAD_CHARS && lines.size() > 1) {
      lines = lines.subList(0, lines.size() - 1);
    }
    Character delimiter = request.delimiter;
    Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declared.matches()) {
      skipLines(in, 1);
      skipped++;
      delimiter = delimiter == null ? Character.valueOf(declared.group(1).charAt(0)) : delimiter;
    }
    char separator = delimiter == null ? Delimiter.detect(lines, skipped + 1, request) : delimiter;
    table.delimitedBy(separator);
    DelimitedText handler = new DelimitedText(skipped, separator == ' ');
    handler.feed(
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != ' ' && PADDED_QUOTE.matcher(head).find())
            .maxBufferSize(2 * Row.MAX_CHARS)
            .build(handler, new Terminated(in)),
        request.lastLine,
        table);
  }

  private void feed(CsvReader<Row> rows, long lastLine, Table table) {
    long blanks = 0;
    try {
      for (Row next : rows) {
        if (next.line > lastLine) {
          return;
        }
        if (next.width() == 0) {
          blanks++;
        } else if (next.chars()[next.start(next.width()) - 1] == END) {
          // An open quote with only blanks after it also ends here, but has swallowed nothing.
          if (next.width() == 1 && next.length(0) == 1) {
            return;
          }
          break;
        } else if (!isComment(next)) {
          next.blanksBefore = blanks;
          blanks = 0;
          table.add(next);
        }
      }
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof IllegalArgumentException ours) {
        throw ours;
      }
      throw String.valueOf(cause.getMessage()).contains("buffer size")
          ? Row.tooLong(row.line)
          : row.problem("text follows a closing quote; check the quotes, or give --delimiter");
    }
    throw row.problem("a quote is opened and never closed");
  }

  /**
   * "# text" and a Markdown fence are comments, while "#N/A" is a cell and "#" alone may head a
   * column.
   */
  private boolean isComment(Row next) {
    int length = next.length(0);
    if (length > 0 && next.chars()[0] == '`') {
      return next.width() == 1 && next.text(0).startsWith("```");
    }
    return length > 0
        && next.chars()[0] == '#'
        && (length == 1 ? spaced || next.width() == 1 : next.chars()[1] == ' ');
  }

  private static String peek(BufferedReader in) throws IOException {
    in.mark(HEAD_CHARS + 1);
    char[] head = new char[HEAD_CHARS];
    int n = 0;
    while (n < HEAD_CHARS) {
      int count = in.read(head, n, HEAD_CHARS - n);
      if (count < 0) {
        break;
      }
      n += count;
    }
    in.reset();
    return new String(head, 0, n);
  }

  private static void skipLines(BufferedReader in, long count) throws IOException {
    long length = 0;
    for (long line = 1; line <= count; ) {
      int c = in.read();
      if (c < 0) {
        return;
      }
      if (c == '\r') {
        in.mark(1);
        if (in.read() != '\n') {
          in.reset();
        }
      }
      if (c == '\r' || c == '\n') {
        line++;
        length = 0;
      } else if (++length > Row.MAX_CHARS) {
        throw Row.tooLong(line);
      }
    }
  }

  @Override
  protected void beginRecord(long line) {
    row.clear(skipped + line);
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    if (length > 0 || quoted || !spaced) {
      row.add(buffer, offset, length, false);
    }
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    row.add(buffer, offset, length, false);
  }

  @Override
  protected void setEmpty() {
    row.clear(row.line);
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return row.size();
  }

  @Override
  protected Row buildRecord() {
    return row;
  }

  /** The text, and then the line {@link #END}, which the text itself can then not hold. */
  private static final class Terminated extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + END);
    private boolean ended;

    Terminated(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = ended ? -1 : text.read(buffer, offset, length);
      ended = count < 0;
      for (int i = offset; i < offset + count; i++) {
        buffer[i] = buffer[i] == END ? '?' : buffer[i];
      }
      return ended ? end.read(buffer, offset, length) : count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
