package org.sortes.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Where output goes. A regular file is replaced only once the new one is whole, and keeps its
 * permissions; a symbolic link keeps pointing at it. Devices, FIFOs and open descriptors cannot be
 * replaced, and are written in place.
 */
public final class Destination {
  /** Linux's own limit on a chain of links. */
  private static final int MAX_LINKS = 40;

  /** Writes the whole output. The stream is buffered, and is not the writer's to close. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(OutputStream out) throws IOException, InterruptedException;
  }

  private final Console console;
  private final @Nullable Path file;

  private Destination(Console console, @Nullable Path file) {
    this.console = console;
    this.file = file;
  }

  /**
   * Checks that a path can be written, so that a mistake shows before the work is done.
   *
   * @param path null or {@code -} for standard output
   */
  public static Destination of(Console console, @Nullable Path path) throws IOException {
    if (path == null || path.toString().equals("-") || path.toString().equals("/dev/stdout")) {
      return new Destination(console, null);
    }
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "is a folder, not a file");
    }
    Path file = followLinks(path);
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(path.toString());
    }
    if (!isWrittenInPlace(file) && !Files.isWritable(folderOf(file))) {
      throw new AccessDeniedException(path.toString(), null, "its folder cannot be written");
    }
    return new Destination(console, file);
  }

  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int i = 0; i < MAX_LINKS; i++) {
      if (!Files.isDirectory(folderOf(file))) {
        throw new FileSystemException(path.toString(), null, "its folder does not exist");
      }
      file = folderOf(file).toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new FileSystemException(path.toString(), null, "too many symbolic links");
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }

  /** The shell holds such a file open, and would not see one that took its name. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd")
        || (file.startsWith("/proc") && folderOf(file).endsWith("fd"));
  }

  private static boolean isWrittenInPlace(Path file) {
    return isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file));
  }

  /** Tells whether this is a file that will be replaced, and not a stream. */
  public boolean isRegularFile() {
    return file != null && !isWrittenInPlace(file);
  }

  /** Tells whether output to one would take the place of output to the other. */
  public boolean isSameAs(Destination other) {
    return Objects.equals(file, other.file);
  }

  /** Writes a text, in UTF-8. */
  public void write(String text) throws IOException, InterruptedException {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes the content. If that fails, a regular file is left as it was. */
  public void write(Content content) throws IOException, InterruptedException {
    if (file == null) {
      content.writeTo(console.out());
      console.out().flush();
    } else if (isWrittenInPlace(file)) {
      try (OutputStream out = buffered(Files.newOutputStream(file, WRITE, APPEND))) {
        content.writeTo(out);
      }
    } else {
      replace(file, content);
    }
  }

  private static void replace(Path file, Content content) throws IOException, InterruptedException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".sortes-" + unique + ".part");
    draft.toFile().deleteOnExit(); // Ctrl-C runs no finally block.
    try {
      try (OutputStream out = buffered(Files.newOutputStream(draft, WRITE, CREATE_NEW))) {
        PosixFileAttributeView view =
            Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(file)) {
          view.setPermissions(Files.getPosixFilePermissions(file));
        }
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static OutputStream buffered(OutputStream out) {
    return new BufferedOutputStream(out, 1 << 16);
  }
}
