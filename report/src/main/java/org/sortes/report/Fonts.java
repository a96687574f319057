package org.sortes.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;

/**
 * Whether this JDK can draw. It is a class apart, so that it loads even without java.desktop.
 *
 * @since 0.2.0
 */
public final class Fonts {
  private Fonts() {}

  /**
   * Checks that this JDK can lay out text.
   *
   * @throws IOException if not, with what to install
   */
  public static void require() throws IOException {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | RuntimeException missing) {
      throw new IOException(
          "charts need a JDK with the java.desktop module and a font, and this one finds none;"
              + " on Debian or Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b",
          missing);
    }
  }
}
