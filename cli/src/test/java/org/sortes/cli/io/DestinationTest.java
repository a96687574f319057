package org.sortes.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class DestinationTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream stdout = new ByteArrayOutputStream();
  private final Console console =
      new Console(InputStream.nullInputStream(), stdout, OutputStream.nullOutputStream(), false);

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("x"), "old");
    Destination.Content failing =
        out -> {
          out.write(new byte[200_000]);
          assertEquals("old", Files.readString(file));
          throw new IOException("full");
        };
    assertThrows(IOException.class, () -> Destination.of(console, file).write(failing));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aLinkAndThePermissionsOfItsFileStay() throws Exception {
    Path file = Files.writeString(folder.resolve("x"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("x"));
    Destination.of(console, link).write("new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aDanglingLinkGetsItsFile() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("x"));
    Destination.of(console, link).write("new");
    assertEquals("new", Files.readString(folder.resolve("x")));
  }

  @Test
  void aFifoIsWrittenInPlace() throws Exception {
    Path fifo = folder.resolve("fifo");
    assertEquals(0, new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor());
    FutureTask<String> reader = new FutureTask<>(() -> Files.readString(fifo));
    Thread thread = new Thread(reader);
    thread.setDaemon(true);
    thread.start();
    Destination.of(console, fifo).write("through");
    assertFalse(Files.isRegularFile(fifo));
    assertEquals("through", reader.get());
  }

  @Test
  void standardOutputHasThreeNames() throws Exception {
    Destination.of(console, null).write("a");
    Destination.of(console, Path.of("-")).write("b");
    Destination.of(console, Path.of("/dev/stdout")).write("c");
    assertEquals("abc", stdout.toString(UTF_8));
  }

  @Test
  void aPathThatCannotBeWrittenIsRefusedBeforeTheWork() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (Path path : List.of(folder, folder.resolve("absent/x"), loop)) {
      assertThrows(FileSystemException.class, () -> Destination.of(console, path));
    }
  }
}
