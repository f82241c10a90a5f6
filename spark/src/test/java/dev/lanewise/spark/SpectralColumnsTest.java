package dev.lanewise.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lanewise.Backend;
import dev.lanewise.Flag;
import dev.lanewise.matrix.BidiagonalBatch;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.matrix.MatrixBatch;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.matrix.TridiagonalBatch;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.DenseMatrices;
import dev.lanewise.testmatrices.Family;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.jdk.javaapi.CollectionConverters;

class SpectralColumnsTest {
  private static final StructType SCHEMA =
      StructType.fromDDL("id int, label string, d array<double>, e array<double>, a array<double>");
  private static final SpectralSolver SCALAR = SpectralSolver.create(Backend.scalar());
  private static final AtomicInteger FAILURES = new AtomicInteger();

  @TempDir static Path folder;
  private final SparkSession spark = LocalSpark.shared();

  private static Bands bands(int id) {
    return Family.values()[id % Family.values().length].bidiagonal(1 + id % 7, id);
  }

  private static double[] dense(int id) {
    return DenseMatrices.gaussian(1 + id % 4, 1 + id % 4, id);
  }

  private Dataset<Row> problems(int count) {
    List<Row> rows =
        IntStream.range(0, count)
            .mapToObj(
                id ->
                    RowFactory.create(
                        id, "row " + id, bands(id).diagonal(), bands(id).offDiagonal(), dense(id)))
            .toList();
    return spark.createDataFrame(rows, SCHEMA);
  }

  private static double[] numbers(Row row, String column) {
    return row.<Double>getList(row.fieldIndex(column)).stream().mapToDouble(x -> x).toArray();
  }

  private static void assertSingularValues(int count, Dataset<Row> frame) {
    List<Row> rows = new ArrayList<>(frame.collectAsList());
    rows.sort(Comparator.comparingInt(row -> row.getInt(0)));
    assertEquals(count, rows.size());
    for (int id = 0; id < count; id++) {
      Row row = rows.get(id);
      BidiagonalBatch b = BidiagonalBatch.of(bands(id).diagonal(), bands(id).offDiagonal());
      assertArrayEquals(SCALAR.singularValues(b), numbers(row, "singular_values"));
      assertEquals((byte) 0, row.<Byte>getAs("flags"));
      assertEquals("row " + id, row.getAs("label"));
      assertArrayEquals(dense(id), numbers(row, "a"));
    }
  }

  /** DocsTest holds the example in docs/spark.md to these lines. */
  @Test
  void theManualsExampleRuns() {
    String[] args = {folder.resolve("bands").toString(), folder.resolve("spectra").toString()};
    problems(50).write().parquet(args[0]);
    Dataset<Row> problems = spark.read().parquet(args[0]);
    SpectralColumns.bidiagonalSingularValues("d", "e")
        .requiringVector()
        .addTo(problems)
        .write()
        .parquet(args[1]);
    assertSingularValues(50, spark.read().parquet(args[1]));
  }

  @Test
  void parquetToParquetSurvivesAFailedTask() {
    int count = SolvedRows.MAX_ROWS + 500;
    String in = folder.resolve("in").toString();
    String out = folder.resolve("out").toString();
    problems(count).coalesce(1).write().parquet(in);
    FilterFunction<Row> failsOnceAfterAChunk =
        row -> {
          if (row.getInt(0) == SolvedRows.MAX_ROWS + 100
              && TaskContext.get().attemptNumber() == 0) {
            FAILURES.incrementAndGet();
            throw new IllegalStateException("this attempt fails on purpose");
          }
          return true;
        };
    SpectralColumns.bidiagonalSingularValues("d", "e")
        .addTo(spark.read().parquet(in).filter(failsOnceAfterAChunk))
        .write()
        .parquet(out);
    assertEquals(1, FAILURES.get());
    assertSingularValues(count, spark.read().parquet(out));
  }

  @Test
  void bitsDoNotDependOnThePartitioning() {
    SpectralColumns request = SpectralColumns.bidiagonalSingularValues("d", "e");
    for (int partitions : new int[] {1, 3, 8}) {
      assertSingularValues(300, request.addTo(problems(300).repartition(partitions)));
    }
    assertSingularValues(2, request.addTo(problems(2).repartition(5)));
  }

  @Test
  void everyOperationGivesTheLibrarysBitsInTheRowsOrder() {
    Dataset<Row> frame = problems(120);
    for (SpectralColumns request :
        List.of(
            SpectralColumns.singularValues("a").requiringVector(),
            SpectralColumns.singularValues("a", 1).withPrefix("tall_"),
            SpectralColumns.tridiagonalEigenvalues("d", "e").withPrefix("t_"),
            SpectralColumns.tridiagonalEigenpairs("d", "e").withPrefix("tp_"),
            SpectralColumns.symmetricEigenvalues("a").withPrefix("s_"),
            SpectralColumns.symmetricEigenpairs("a").withPrefix("sp_"))) {
      frame = request.addTo(frame);
    }
    List<Row> rows = frame.collectAsList();
    assertEquals(120, rows.size());
    for (int id = 0; id < rows.size(); id++) {
      Row row = rows.get(id);
      int n = 1 + id % 4;
      double[] a = dense(id);
      TridiagonalBatch t = TridiagonalBatch.of(bands(id).diagonal(), bands(id).offDiagonal());
      SymmetricBatch s = SymmetricBatch.wrap(n, a);
      assertArrayEquals(
          SCALAR.singularValues(MatrixBatch.wrap(n, n, a)), numbers(row, "singular_values"));
      assertArrayEquals(
          SCALAR.singularValues(MatrixBatch.wrap(n * n, 1, a)),
          numbers(row, "tall_singular_values"));
      assertArrayEquals(SCALAR.eigenvalues(t), numbers(row, "t_eigenvalues"));
      assertArrayEquals(SCALAR.eigenvalues(s), numbers(row, "s_eigenvalues"));
      assertPairs(SCALAR.eigenpairs(t), row, "tp_");
      assertPairs(SCALAR.eigenpairs(s), row, "sp_");
    }
  }

  private static void assertPairs(Eigenpairs expected, Row row, String prefix) {
    assertArrayEquals(expected.values(), numbers(row, prefix + "eigenvalues"));
    assertArrayEquals(expected.vectors(), numbers(row, prefix + "eigenvectors"));
  }

  @Test
  void badRowsAreFlaggedAndTheirNeighboursAreSolved() {
    Dataset<Row> frame =
        spark.sql(
            """
            select * from values
              (array(3, 0), array(4.0), array(2F)),
              (null, array(4.0), null),
              (array(3), null, array(1F, 2F, 3F)),
              (array(3, null), array(4.0), array(1F, null, 0F, 1F)),
              (array(3, 0), array(), array()),
              (array(), array(), array(float('nan'))) as t(d, e, a)""");
    frame = SpectralColumns.bidiagonalSingularValues("d", "e").addTo(frame);
    List<Row> rows =
        SpectralColumns.symmetricEigenpairs("a").withPrefix("a_").addTo(frame).collectAsList();
    assertArrayEquals(new double[] {5, 0}, numbers(rows.get(0), "singular_values"));
    assertArrayEquals(new double[] {2}, numbers(rows.get(0), "a_eigenvalues"));
    assertArrayEquals(new double[] {Double.NaN}, numbers(rows.get(5), "a_eigenvalues"));
    for (int i = 0; i < 6; i++) {
      Row row = rows.get(i);
      assertEquals(i == 0 ? 0 : Flag.INVALID.bit(), row.getByte(row.fieldIndex("flags")));
      assertEquals(i == 0 ? 0 : Flag.INVALID.bit(), row.getByte(row.fieldIndex("a_flags")));
      assertEquals(i > 0, row.getAs("singular_values") == null);
      assertEquals(i > 0 && i < 5, row.getAs("a_eigenvectors") == null);
    }
  }

  @Test
  void aWrongSchemaIsRefusedBeforeAnyJobRuns() {
    Dataset<Row> frame = problems(1);
    SpectralColumns request = SpectralColumns.symmetricEigenvalues("a");
    Class<IllegalArgumentException> bad = IllegalArgumentException.class;
    assertThrows(bad, () -> SpectralColumns.symmetricEigenvalues("missing").addTo(frame));
    assertThrows(bad, () -> SpectralColumns.symmetricEigenvalues("label").addTo(frame));
    assertThrows(bad, () -> request.addTo(frame.select("a", "a")));
    assertThrows(bad, () -> request.addTo(request.addTo(frame)));
    assertThrows(bad, () -> SpectralColumns.singularValues("a", 0));
  }

  @Test
  void aTaskReadsOnlyOneChunkAhead() {
    assertEquals(SolvedRows.MAX_ROWS, rowsReadForOneResult(3));
    assertEquals(SolvedRows.MAX_NUMBERS / 4096, rowsReadForOneResult(4095));
  }

  private static int rowsReadForOneResult(int length) {
    ArrayData column = UnsafeArrayData.fromPrimitiveArray(new double[length]);
    Object row = new GenericInternalRow(new Object[] {column, new GenericInternalRow(0)});
    AtomicInteger read = new AtomicInteger();
    Iterator<Object> endless =
        Stream.generate(() -> row).peek(each -> read.incrementAndGet()).iterator();
    Request request = new Request(SqlOperation.SVDVALS, Map.of("width", "1"));
    MatrixFunction function = new MatrixFunction(request, List.of(SCHEMA.apply("a").dataType()));
    new SolvedRows.Step(function, 0).apply(CollectionConverters.asScala(endless)).next();
    return read.get();
  }
}
