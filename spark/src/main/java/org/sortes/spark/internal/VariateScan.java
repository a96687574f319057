package org.sortes.spark.internal;

import java.util.Arrays;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** The driver's side of a table: its schema, and its division into ranges of rows. */
record VariateScan(Plan plan, StructType readSchema, long rows, int partitions)
    implements SupportsRead, Scan, Batch {
  private record Range(long from, long to) implements InputPartition {}

  private record Readers(Plan plan, StructType schema) implements PartitionReaderFactory {
    @Override
    public boolean supportColumnarReads(InputPartition partition) {
      return true;
    }

    @Override
    public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
      Range range = (Range) partition;
      return new BlockReader(plan, schema, range.from(), range.to());
    }

    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
      throw new UnsupportedOperationException("variates are read by the column");
    }
  }

  @Override
  public String name() {
    return "variates";
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is not abstract, and Spark 4.0 needs this one.
  public StructType schema() {
    return readSchema;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return () -> this;
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public InputPartition[] planInputPartitions() {
    InputPartition[] ranges = new InputPartition[partitions];
    Arrays.setAll(ranges, i -> new Range(start(i), start(i + 1)));
    return ranges;
  }

  private long start(int partition) {
    return rows / partitions * partition + Math.min(partition, rows % partitions);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new Readers(plan, readSchema);
  }
}
