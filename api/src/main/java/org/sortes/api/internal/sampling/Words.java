package org.sortes.api.internal.sampling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sortes.api.UniformSource;

/**
 * A source as the built-in samplers draw from it. Its uniforms are the source's own, and so are its
 * words unless their low bits are weak: then each is scrambled, since samplers use all 64 bits. It
 * takes nothing ahead, and belongs to one thread.
 *
 * <p>It is also what makes single draws quick. It learns once whether the source is the default
 * engine, so a JVM that has seen several engines pays for no call through an interface.
 */
public final class Words implements UniformSource {
  private final UniformSource source;
  private final @Nullable BatchedSource batched;
  private boolean scrambles;

  /** Null once the quality of the source is settled. */
  private @Nullable LowBitsWatch watch;

  private Words(UniformSource source) {
    this.source = source;
    batched = source instanceof BatchedSource known ? known : null;
    scrambles = batched == null && source.hasWeakLowBits();
    watch = batched == null && !scrambles && LowBitsWatch.suits(source) ? new LowBitsWatch() : null;
  }

  /** The view of a source, which is shared, not copied. */
  public static Words of(UniformSource source) {
    return source instanceof Words words
        ? words
        : new Words(Objects.requireNonNull(source, "source"));
  }

  /** The first word that a new view would give, for a caller that keeps none. */
  public static long first(UniformSource source) {
    long word = source.nextLong();
    return source.hasWeakLowBits() ? scramble(word) : word;
  }

  /** Tells whether the source is a {@link BatchedSource}, whose uniforms each come from a word. */
  public boolean isBatched() {
    return batched != null;
  }

  /** See {@link BatchedSource#runOf}. */
  int runOf(int wanted) {
    return batched == null ? wanted : batched.runOf(wanted);
  }

  /** See {@link BatchedSource#lend}. */
  long @Nullable [] lend(int count) {
    return batched == null ? null : batched.lend(count);
  }

  @Override
  public long nextLong() {
    BatchedSource known = batched;
    return known != null ? known.nextLong() : sound(source.nextLong());
  }

  @Override
  public double nextUniform() {
    BatchedSource known = batched;
    return known != null ? known.nextUniform() : source.nextUniform();
  }

  @Override
  public double nextDouble() {
    return source.nextDouble();
  }

  @Override
  public void fillLongs(long[] words, int from, int to) {
    source.fillLongs(words, from, to);
    for (int i = from; i < to && (scrambles || watch != null); i++) {
      words[i] = sound(words[i]);
    }
  }

  @Override
  public void fillUniforms(double[] uniforms, int from, int to) {
    source.fillUniforms(uniforms, from, to);
  }

  private long sound(long word) {
    LowBitsWatch watching = watch;
    if (watching != null && watching.settles(word)) {
      scrambles = watching.isWeak();
      watch = null;
    }
    return scrambles ? scramble(word) : word;
  }

  /**
   * Stafford's mixer 13 on the lower 63 bits, each of which then depends on all 64. It is a
   * bijection that keeps the top bit and commutes with complement, so antithetic words stay so.
   */
  static long scramble(long word) {
    long sign = word >> 63;
    long z = word ^ sign;
    z = ((z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L) & Long.MAX_VALUE;
    z = ((z ^ (z >>> 27)) * 0x94D049BB133111EBL) & Long.MAX_VALUE;
    return z ^ (z >>> 31) ^ sign;
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
