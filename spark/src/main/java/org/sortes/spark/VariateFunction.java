package org.sortes.spark;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import scala.Function1;
import scala.collection.immutable.Seq;

/**
 * A variate for each row of an existing table, as a function of a spec, a seed and the row's key. A
 * row keeps its value through shuffles, retries and repartitioning.
 *
 * <p>The value is the first of the default sampler on {@code UniformSource.of("philox",
 * seed).stream(key)}; a negative key takes {@code stream(~key).stream(0)}. Columns with the same
 * seed and key draw the same uniforms, so give each column a seed of its own.
 */
public final class VariateFunction {
  private static final String NAME = "variate";

  private VariateFunction() {}

  /**
   * A column of variates.
   *
   * @param distribution a distribution's spec
   * @param seed the seed
   * @param key a column of an integer type; where it is null, so is the result
   * @return a {@code double} column
   * @throws IllegalArgumentException if the spec cannot be sampled
   */
  public static Column of(String distribution, long seed, Column key) {
    KeyedDraw.setUp(distribution);
    return functions
        .udf(new KeyedDraw(), DataTypes.DoubleType)
        .withName(NAME)
        .apply(functions.lit(distribution), functions.lit(seed), key);
  }

  /**
   * A column of variates of a distribution that has a spec, by which the executors make it again.
   *
   * @param distribution a distribution that is not made from a lambda or from data
   * @param seed the seed
   * @param key a column of an integer type; where it is null, so is the result
   * @return a {@code double} column
   * @throws IllegalArgumentException if the distribution has no spec
   */
  public static Column of(Distribution distribution, long seed, Column key) {
    return of(KeyedDraw.specOf(distribution), seed, key);
  }

  /**
   * A column of random vectors, each the first from the row's stream.
   *
   * @param vector a vector's spec
   * @param seed the seed
   * @param key a column of an integer type; where it is null, so is the result
   * @return a {@code struct} column with a {@code double} under the name of each variable
   * @throws IllegalArgumentException if the spec is wrong
   * @since 0.2.0
   */
  public static Column ofVector(String vector, long seed, Column key) {
    List<StructField> fields =
        RandomVector.parse(vector).names().stream()
            .map(name -> DataTypes.createStructField(name, DataTypes.DoubleType, false))
            .toList();
    return functions
        .udf(new KeyedVector(vector, seed), DataTypes.createStructType(fields))
        .withName(NAME)
        .apply(key);
  }

  /**
   * Registers the SQL function {@code variate(spec, seed, key)}. A constant spec is checked when
   * the query is analysed, before any job starts.
   *
   * @param spark the session
   */
  public static void register(SparkSession spark) {
    spark.udf().register(NAME, new KeyedDraw(), DataTypes.DoubleType);
    FunctionRegistry registry = spark.sessionState().functionRegistry();
    FunctionIdentifier id =
        registry.listFunction().find(function -> function.funcName().equals(NAME)).get();
    Function1<Seq<Expression>, Expression> unchecked = registry.lookupFunctionBuilder(id).get();
    registry.registerFunction(
        id,
        registry.lookupFunction(id).get(),
        arguments -> {
          Object spec =
              arguments.nonEmpty() && arguments.head().foldable()
                  ? arguments.head().eval(null)
                  : null;
          if (spec != null) {
            KeyedDraw.setUp(spec.toString());
          }
          return unchecked.apply(arguments);
        });
  }
}
