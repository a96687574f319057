package org.sortes.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.sortes.api.Distribution;
import org.sortes.api.EngineState;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/**
 * All that an executor needs to make a table's values, as text.
 *
 * @param state the saved state of the source
 * @param columns the columns after the id
 */
public record Plan(String state, List<Column> columns) implements Serializable {
  private static final String ID = "id";

  /**
   * One column.
   *
   * @param name its name
   * @param distribution a distribution's spec
   * @param method a method's spec
   */
  public record Column(String name, String distribution, String method) implements Serializable {}

  /** Adds a column, and sets its sampler up once so that a fault shows on the driver. */
  public Plan with(Column column) {
    if (column.name().equalsIgnoreCase(ID)
        || columns.stream().anyMatch(c -> c.name().equalsIgnoreCase(column.name()))) {
      throw new IllegalArgumentException("the table already has a column '" + column.name() + "'");
    }
    if (!columns.isEmpty() && !source().hasStreams()) {
      throw new IllegalArgumentException(
          "a second column needs an engine with streams, unlike " + source());
    }
    List<Column> all = new ArrayList<>(columns);
    all.add(column);
    Plan plan = new Plan(state, List.copyOf(all));
    plan.sampler(columns.size());
    return plan;
  }

  UniformSource source() {
    return UniformSource.restore(EngineState.parse(state));
  }

  Sampler sampler(int index) {
    Column column = columns.get(index);
    UniformSource source = index == 0 ? source() : source().stream(index);
    return Sampler.of(Distribution.parse(column.distribution()), source, column.method());
  }

  static boolean isWhole(Distribution distribution) {
    return distribution.kind() == Distribution.Kind.INTEGER;
  }

  StructType schema() {
    StructType schema = new StructType().add(ID, DataTypes.LongType, false);
    for (Column column : columns) {
      boolean whole = isWhole(Distribution.parse(column.distribution()));
      schema = schema.add(column.name(), whole ? DataTypes.LongType : DataTypes.DoubleType, false);
    }
    return schema;
  }

  /** Spark passes a data source nothing but named strings. */
  Map<String, String> toOptions() {
    Map<String, String> options = new HashMap<>(Map.of("state", state));
    for (int i = 0; i < columns.size(); i++) {
      options.put("name" + i, columns.get(i).name());
      options.put("distribution" + i, columns.get(i).distribution());
      options.put("method" + i, columns.get(i).method());
    }
    return options;
  }

  static Plan fromOptions(Map<String, String> options) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; options.containsKey("name" + i); i++) {
      columns.add(
          new Column(
              options.getOrDefault("name" + i, ""),
              options.getOrDefault("distribution" + i, ""),
              options.getOrDefault("method" + i, "")));
    }
    return new Plan(options.getOrDefault("state", ""), List.copyOf(columns));
  }
}
