package org.sortes.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.sortes.api.Distribution;
import org.sortes.api.EngineState;
import org.sortes.api.RandomVector;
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
   * One column of a distribution, or those of a random vector.
   *
   * @param name its name, or what goes before the names of the vector's variables
   * @param distribution the spec of the distribution or vector
   * @param method a method's spec; empty for a vector
   */
  public record Column(String name, String distribution, String method) implements Serializable {
    boolean isVector() {
      return method.isEmpty();
    }

    List<String> names() {
      return isVector() ? List.of(fields().fieldNames()) : List.of(name);
    }

    StructType fields() {
      return isVector()
          ? fieldsOf(name, RandomVector.parse(distribution))
          : new StructType().add(name, typeOf(Distribution.parse(distribution)), false);
    }
  }

  /** Adds a column, and sets its sampler up once so that a fault shows on the driver. */
  public Plan with(Column column) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.add(ID);
    columns.forEach(earlier -> taken.addAll(earlier.names()));
    for (String name : column.names()) {
      if (!taken.add(name)) {
        throw new IllegalArgumentException("the table already has a column '" + name + "'");
      }
    }
    if (!columns.isEmpty() && !source().hasStreams()) {
      throw new IllegalArgumentException(
          "a second column needs an engine with streams, unlike " + source());
    }
    List<Column> all = new ArrayList<>(columns);
    all.add(column);
    Plan plan = new Plan(state, List.copyOf(all));
    plan.filler(columns.size());
    return plan;
  }

  UniformSource source() {
    return UniformSource.restore(EngineState.parse(state));
  }

  Filler filler(int index) {
    Column column = columns.get(index);
    UniformSource source = index == 0 ? source() : source().stream(index);
    return column.isVector()
        ? new VectorFiller(RandomVector.parse(column.distribution()).sampler(source))
        : new ScalarFiller(
            Sampler.of(Distribution.parse(column.distribution()), source, column.method()));
  }

  static boolean isWhole(Distribution distribution) {
    return distribution.kind() == Distribution.Kind.INTEGER;
  }

  private static DataType typeOf(Distribution distribution) {
    return isWhole(distribution) ? DataTypes.LongType : DataTypes.DoubleType;
  }

  private static StructType fieldsOf(String prefix, RandomVector vector) {
    List<String> names = vector.names();
    List<Distribution> margins = vector.margins();
    StructField[] fields = new StructField[names.size()];
    for (int j = 0; j < fields.length; j++) {
      DataType type = margins.isEmpty() ? DataTypes.DoubleType : typeOf(margins.get(j));
      fields[j] = DataTypes.createStructField(prefix + names.get(j), type, false);
    }
    return new StructType(fields);
  }

  StructType schema() {
    List<StructField> fields = new ArrayList<>();
    fields.add(DataTypes.createStructField(ID, DataTypes.LongType, false));
    columns.forEach(column -> fields.addAll(List.of(column.fields().fields())));
    return DataTypes.createStructType(fields);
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
