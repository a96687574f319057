package org.sortes.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.data.StatusWords.Question;
import org.sortes.data.StatusWords.Status;

/** Gathers a column that says which values are censored. What its words mean is settled last. */
final class StatusColumn {
  private static final int MAX_WORDS = 100;
  private static final byte MISSING = -1;

  /** One of the column's words, as it was first written. */
  private static final class Word {
    final byte code;
    final String text;
    final long line;
    @Nullable Status status;

    Word(int code, String text, long line) {
      this.code = (byte) code;
      this.text = text;
      this.line = line;
    }
  }

  private final int index;
  private final String name;
  private final Request request;
  private final Markers markers;
  private final Map<String, Word> byKey = new LinkedHashMap<>();
  private final Map<String, Word> byText = new HashMap<>();
  private final List<Word> byCode = new ArrayList<>();
  private byte[] codes = new byte[64];
  private int size;

  StatusColumn(int index, String name, Request request, Markers markers) {
    this.index = index;
    this.name = name;
    this.request = request;
    this.markers = markers;
  }

  void add(Row row) {
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, (int) Math.min(Request.MAX_ROWS, 2L * size));
    }
    codes[size++] = code(row);
  }

  private byte code(Row row) {
    String text = row.text(index);
    Word word = byText.get(text);
    if (word != null) {
      return word.code;
    }
    String key = StatusWords.key(text);
    // A marker for the values, such as 0, must not take away the rows that are censored.
    if (Request.isNotAvailable(text)
        || (StatusWords.answer(key).isEmpty() && markers.matchesText(row, index))) {
      return MISSING;
    }
    if (byText.size() == MAX_WORDS) {
      throw row.problem(
          Row.quoted(name)
              + " has more than "
              + MAX_WORDS
              + " different words, so it is no status");
    }
    word = byKey.get(key);
    if (word == null) {
      word = new Word(byCode.size(), text, row.line);
      byKey.put(key, word);
      byCode.add(word);
    }
    byText.put(text, word);
    return word.code;
  }

  /** Settles the meaning of each word, and returns a note that says what it is. */
  String settle() {
    Set<String> events =
        request.eventWords.stream().map(StatusWords::key).collect(Collectors.toSet());
    byKey.forEach((key, word) -> word.status = key.isEmpty() ? null : meaning(key, word, events));
    Word blank = byKey.get("");
    List<Boolean> seen =
        byCode.stream()
            .filter(w -> w.status != null)
            .map(w -> w.status == Status.SEEN)
            .distinct()
            .toList();
    // If only one kind of row is marked, the unmarked ones are the other kind.
    if (blank != null && seen.size() == 1) {
      blank.status = seen.get(0) ? unseen() : Status.SEEN;
    }
    long[] rows = new long[byCode.size()];
    IntStream.range(0, size).filter(i -> codes[i] != MISSING).forEach(i -> rows[codes[i]]++);
    return byCode.stream()
        .filter(word -> word.status != null)
        .map(word -> describe(word, rows[word.code]))
        .collect(Collectors.joining("; ", "in " + Row.quoted(name) + ", read ", ""));
  }

  private Status unseen() {
    return StatusWords.question(name).filter(q -> q.no() == Status.BELOW).isPresent()
        ? Status.BELOW
        : Status.CENSORED;
  }

  private String describe(Word word, long rows) {
    return (word.text.isEmpty() ? "an empty cell" : Row.quoted(word.text))
        + (word.status == Status.SEEN
            ? " as an exact value"
            : isBelow(word.status)
                ? " as censored, with the true value below"
                : " as censored, with the true value above")
        + " ("
        + rows
        + (rows == 1 ? " row)" : " rows)");
  }

  /** Tells whether a censored value lies below the one in the file. */
  boolean isBelow(@Nullable Status status) {
    return status == Status.BELOW || (status == Status.CENSORED && request.censoredBelow);
  }

  private Status meaning(String key, Word word, Set<String> events) {
    Optional<Status> plain = StatusWords.meaning(key);
    if (!events.isEmpty()) {
      return events.contains(key)
          ? Status.SEEN
          : plain.filter(status -> status != Status.SEEN).orElse(unseen());
    }
    if (plain.isPresent()) {
      return plain.get();
    }
    // Beside S or C, as reliability engineers write it, F is a failure; beside T it is false.
    if (key.equals("f")
        && !byKey.containsKey("t")
        && (byKey.containsKey("s")
            || byKey.containsKey("c")
            || StatusWords.question(name).equals(Optional.of(StatusWords.FAILED)))) {
      return Status.SEEN;
    }
    Optional<Question> question = StatusWords.question(name);
    // R's survival package takes 1 and 2 as it takes 0 and 1.
    boolean fromOne =
        byKey.containsKey("2")
            && byKey.containsKey("1")
            && !byKey.containsKey("0")
            && StatusWords.key(name).equals("status");
    Optional<Boolean> answer =
        fromOne && key.matches("[12]") ? Optional.of(key.equals("2")) : StatusWords.answer(key);
    if (answer.isEmpty() || question.isEmpty()) {
      throw Row.problem(
          word.line,
          Row.quoted(word.text)
              + " in "
              + Row.quoted(name)
              + (answer.isEmpty()
                  ? " cannot be read as a status; use 1 and 0, or words such as failed and"
                      + " censored, or name"
                  : " may mean censored or not, as such headings are used both ways; name")
              + " those that mark an exact value with --event");
    }
    return answer.get() ? question.get().yes() : question.get().no();
  }

  /** The status of a row, once settled, or null if it is missing. */
  @Nullable Status of(int row) {
    return codes[row] == MISSING ? null : byCode.get(codes[row]).status;
  }

  /** A warning if a column that is not read looks like a status in the first rows. */
  static Optional<String> overlooked(Layout layout, int[] read) {
    List<Row> rows = layout.rows().subList(layout.firstData(), layout.rows().size());
    return IntStream.range(0, rows.stream().mapToInt(Row::width).max().orElse(0))
        .filter(c -> IntStream.of(read).noneMatch(chosen -> chosen == c))
        .filter(c -> looksLikeOne(rows, c, StatusWords.headsAStatus(layout.heading(c))))
        .boxed()
        .max(Comparator.comparing(c -> StatusWords.headsAStatus(layout.heading(c))))
        .map(
            c ->
                "the column "
                    + Row.quoted(layout.name(c))
                    + " looks like a status, but all values were taken as exact; if it says which"
                    + " are censored, name it with --status");
  }

  private static boolean looksLikeOne(List<Row> rows, int column, boolean headed) {
    List<String> keys =
        rows.stream()
            .map(row -> row.text(column))
            .filter(text -> !text.isEmpty() && !Request.isNotAvailable(text))
            .distinct()
            .map(StatusWords::key)
            .distinct()
            .limit(5)
            .toList();
    if (keys.isEmpty() || keys.size() > 4 || rows.size() < 4) {
      return false;
    }
    if (headed) {
      return keys.size() < rows.size();
    }
    if (keys.stream().allMatch(key -> StatusWords.answer(key).isPresent())) {
      return keys.stream().map(StatusWords::answer).distinct().count() == 2;
    }
    // Single letters are more often the names of groups, as L and R are.
    return Set.copyOf(keys).equals(Set.of("f", "s"))
        || keys.stream().allMatch(k -> !k.matches("\\p{L}") && StatusWords.meaning(k).isPresent());
  }
}
