package org.sortes.spark;

import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;
import org.sortes.api.RandomVector;

/** The function behind {@link VariateFunction#ofVector}. Each task sets the vector up once. */
final class KeyedVector implements UDF1<@Nullable Object, @Nullable Row> {
  private static final long serialVersionUID = 1;

  private final String spec;
  private final long seed;
  private transient @Nullable RandomVector parsed;

  KeyedVector(String spec, long seed) {
    this.spec = spec;
    this.seed = seed;
  }

  @Override
  public @Nullable Row call(@Nullable Object key) {
    if (key == null) {
      return null;
    }
    RandomVector vector = parsed;
    if (vector == null) {
      vector = RandomVector.parse(spec);
      parsed = vector;
    }
    double[] values = vector.sampler(KeyedDraw.source(seed, KeyedDraw.whole("key", key))).sample();
    return RowFactory.create(Arrays.stream(values).boxed().toArray());
  }
}
