package org.sortes.api;

import java.util.SplittableRandom;

/** Random damage to a text. */
final class Mutations {
  private Mutations() {}

  static String of(String original, String alphabet, SplittableRandom random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      char c = alphabet.charAt(random.nextInt(alphabet.length()));
      switch (random.nextInt(4)) {
        case 0 -> text.insert(at, c);
        case 1 -> text.setCharAt(at, c);
        case 2 -> text.delete(at, at + random.nextInt(1, 20));
        default -> text.insert(random.nextInt(text.length()), text.substring(at));
      }
    }
    return text.toString();
  }
}
