package org.sortes.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words in which people say whether a value was seen, and the headings above them. */
final class StatusWords {
  /** What a row says of its value. */
  enum Status {
    SEEN,
    /** On a side that the word does not name. */
    CENSORED,
    ABOVE,
    BELOW
  }

  /** What a heading asks, and so what yes and no mean below it. */
  record Question(Status yes, Status no) {}

  static final Question FAILED = new Question(Status.SEEN, Status.CENSORED);

  private static final Set<String> YES = words("1 true t yes y x ja oui si wahr vrai");
  private static final Set<String> NO = words("0 false f no n nein non falsch faux");

  private static final Set<String> SEEN =
      words(
          "= event failed failure fail failures broken dead died death deceased d e observed exact"
              + " uncensored notcensored complete completed detect detected relapse relapsed"
              + " churned occurred");

  private static final Set<String> CENSORED = words("censored censor cens c *");

  private static final Set<String> ABOVE =
      words(
          "> >= + right rightcensored r suspended suspension susp s alive living survived survivor"
              + " surviving running runout working operating active ongoing inservice ok unfailed"
              + " notfailed nofailure noevent lost withdrawn");

  private static final Set<String> BELOW =
      words(
          "< <= left leftcensored l nd nondetect nondetected notdetected undetected bdl <lod <loq");

  /** Data sets put either 1 or 0 for a censored value under these. */
  private static final Set<String> TWO_FACED =
      words("cens censor censoring cnsr cen c left lost withdrawn");

  private static final Set<String> STATUS = words("status state outcome delta");

  private StatusWords() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** A cell in lower case, without accents, spaces or hyphens, and with "1.0" as "1". */
  static String key(String cell) {
    if (cell.length() == 1) {
      return cell.toLowerCase(Locale.ROOT);
    }
    String plain = Normalizer.normalize(cell, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return plain.matches("-?\\d+([.,]\\d*)?")
        ? plain.replaceFirst("[.,]0*$", "")
        : plain.replaceAll("[\\s_.\\p{M}-]", "");
  }

  /** The answer that a word gives, if it is a yes or a no. */
  static Optional<Boolean> answer(String key) {
    return YES.contains(key) || NO.contains(key)
        ? Optional.of(YES.contains(key))
        : Optional.empty();
  }

  /** The meaning of a word that needs no heading. */
  static Optional<Status> meaning(String key) {
    if (SEEN.contains(key)) {
      return Optional.of(Status.SEEN);
    } else if (ABOVE.contains(key)) {
      return Optional.of(Status.ABOVE);
    } else if (BELOW.contains(key)) {
      return Optional.of(Status.BELOW);
    }
    return CENSORED.contains(key) ? Optional.of(Status.CENSORED) : Optional.empty();
  }

  /** The words of a heading such as "is_censored" or "stillRunning?", and all of them as one. */
  private static List<String> parts(String heading) {
    String spaced = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    return Stream.concat(
            Stream.of(key(heading.replaceFirst("(?i)^is[ _]", "").replace("?", ""))),
            Stream.of(spaced.split("\\P{L}+")).map(StatusWords::key))
        .filter(part -> part.length() > 1 || heading.length() == 1)
        .toList();
  }

  /** What a heading asks; nothing if its ones may mean either. */
  static Optional<Question> question(String heading) {
    List<String> parts = parts(heading);
    for (String part : parts) {
      if (TWO_FACED.contains(part)) {
        return Optional.empty();
      }
      Optional<Status> yes = part.length() > 1 ? meaning(part) : Optional.empty();
      if (yes.isPresent()) {
        Status other = part.startsWith("detect") ? Status.BELOW : Status.CENSORED;
        Status no = yes.get() == Status.SEEN ? other : Status.SEEN;
        boolean negated = !part.equals(parts.get(0)) && parts.contains("not");
        return Optional.of(negated ? new Question(no, yes.get()) : new Question(yes.get(), no));
      }
    }
    return Optional.of(FAILED);
  }

  static boolean headsAStatus(String heading) {
    return parts(heading).stream()
        .filter(part -> part.length() > 1)
        .anyMatch(p -> STATUS.contains(p) || TWO_FACED.contains(p) || meaning(p).isPresent());
  }
}
