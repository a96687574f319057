package org.sortes.gof.core;

import java.util.List;
import java.util.Locale;
import org.sortes.api.Spec;
import org.sortes.api.internal.Text;

/** An option that is one of a few words. */
public final class KeywordOption {
  private KeywordOption() {}

  /** The index of the word that the spec gives, or 0 if it gives none. */
  public static int read(Spec spec, String name, String... words) {
    if (!spec.has(name)) {
      return 0;
    }
    String given = spec.text(name);
    int index = List.of(words).indexOf(given.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          name + " cannot be " + Text.quoted(given) + Text.didYouMean(given, List.of(words)));
    }
    return index;
  }
}
