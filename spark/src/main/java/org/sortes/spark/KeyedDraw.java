package org.sortes.spark;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.api.java.UDF3;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Engine;
import org.sortes.api.Providers;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/**
 * The function behind {@link VariateFunction}. Each task has its own copy, and so its own set-ups.
 */
final class KeyedDraw
    implements UDF3<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Double> {
  private static final long serialVersionUID = 1;

  /** A counter-based engine has no state to prepare, so a stream for each row costs little. */
  private static final Spec ENGINE = Spec.of("philox");

  /** Bounds the memory when a column of specs has very many different ones. */
  private static final int MAX_KEPT = 1024;

  private transient @Nullable Map<String, Sampler> samplers;

  static Sampler setUp(String spec) {
    return Sampler.of(Distribution.parse(spec), source(0, 0));
  }

  static UniformSource source(long seed, long key) {
    Engine engine = Providers.engines().get(ENGINE.id());
    UniformSource root = engine.create(ENGINE, seed);
    return key >= 0 ? root.stream(key) : root.stream(~key).stream(0);
  }

  @Override
  public @Nullable Double call(@Nullable Object spec, @Nullable Object seed, @Nullable Object key) {
    if (spec == null || seed == null || key == null) {
      return null;
    }
    Map<String, Sampler> kept = samplers;
    if (kept == null || kept.size() > MAX_KEPT) {
      kept = new ConcurrentHashMap<>();
      samplers = kept;
    }
    Sampler prototype = kept.computeIfAbsent(spec.toString(), KeyedDraw::setUp);
    return prototype.withSource(source(whole("seed", seed), whole("key", key))).sample();
  }

  static long whole(String name, Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    throw new IllegalArgumentException(
        "the "
            + name
            + " must be of an integer type, but is "
            + value
            + "; xxhash64 turns any column into one");
  }

  /** The text in which a distribution goes to the executors. */
  static String specOf(Distribution distribution) {
    return textOf(distribution.spec(), distribution);
  }

  static String textOf(Optional<Spec> spec, Object owner) {
    return spec.orElseThrow(
            () ->
                new IllegalArgumentException(
                    owner + " has no spec to send to the executors; make it a plugin's family"))
        .toString();
  }
}
