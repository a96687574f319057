package org.sortes.benchmarks;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sortes.api.UniformSource;

/** Writes one word from each of many streams in turn, for a test battery to read. */
public final class Interleaved {
  private static final int ROUNDS = 128;

  private Interleaved() {}

  /**
   * Writes little-endian words until the reader closes the pipe.
   *
   * @param arguments the engine, the seed, and the number of streams; 0 for the source itself
   */
  public static void main(String[] arguments) {
    UniformSource root = UniformSource.of(arguments[0], Long.parseLong(arguments[1]));
    int count = Integer.parseInt(arguments[2]);
    UniformSource[] streams = new UniformSource[Math.max(1, count)];
    Arrays.setAll(streams, i -> count == 0 ? root : root.stream(i));
    int rounds = ROUNDS * Math.max(1, 64 / streams.length);
    long[] words = new long[rounds];
    ByteBuffer bytes =
        ByteBuffer.allocate(Long.BYTES * rounds * streams.length).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      while (true) {
        for (int stream = 0; stream < streams.length; stream++) {
          streams[stream].fillLongs(words, 0, rounds);
          for (int round = 0; round < rounds; round++) {
            bytes.putLong(Long.BYTES * (round * streams.length + stream), words[round]);
          }
        }
        out.write(bytes.array());
      }
    } catch (IOException closed) {
      System.err.println("stopped: " + closed.getMessage());
    }
  }
}
