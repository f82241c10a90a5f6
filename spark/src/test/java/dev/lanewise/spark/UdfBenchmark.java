package dev.lanewise.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlib.util.intW;
import scala.collection.Seq;

/**
 * Times whole jobs beside a UDF that calls native dlasq1 for each row. A build does not run this
 * class, and docs/benchmarks.md says how to.
 */
class UdfBenchmark {
  private static final int ENTRIES = 3_200_000;
  private static final int ROUNDS = 5;

  @Test
  void bidiagonalSingularValues(@TempDir Path folder) {
    SparkSession spark = LocalSpark.start("local[1]", folder);
    try {
      for (int n : new int[] {16, 64}) {
        int rows = ENTRIES / n;
        String file = folder.resolve("order" + n).toString();
        spark
            .range(rows)
            .selectExpr("id", normals(n) + " d", normals(n - 1) + " e")
            .write()
            .parquet(file);
        compare(n, rows, spark.read().parquet(file));
      }
    } finally {
      spark.stop();
    }
  }

  private static String normals(int count) {
    return "transform(sequence(1, " + count + "), i -> randn(" + count + "))";
  }

  private static void compare(int n, int rows, Dataset<Row> frame) {
    UDF2<Seq<Object>, Seq<Object>, double[]> dlasq1 = UdfBenchmark::dlasq1;
    Dataset<Row> ours =
        SpectralColumns.bidiagonalSingularValues("d", "e").requiringVector().addTo(frame);
    Dataset<Row> peer =
        frame.withColumn(
            "singular_values",
            functions
                .udf(dlasq1, DataTypes.createArrayType(DataTypes.DoubleType, false))
                .apply(frame.col("d"), frame.col("e")));
    assertEquals(sumOfLargest(peer), sumOfLargest(ours), 1e-12 * rows);
    List<Dataset<Row>> jobs = List.of(frame, ours, peer);
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    for (int run = 0; run < ROUNDS * best.length; run++) {
      long start = System.nanoTime();
      jobs.get(run % best.length).write().format("noop").mode("overwrite").save();
      best[run % best.length] =
          Math.min(best[run % best.length], (System.nanoTime() - start) / 1e3 / rows);
    }
    System.out.printf(
        "n = %d, microseconds a row: reading alone %.2f, Lanewise %.2f, UDF %.2f; ratio %.1f%n",
        n, best[0], best[1], best[2], best[2] / best[1]);
  }

  private static double sumOfLargest(Dataset<Row> frame) {
    return frame.selectExpr("sum(singular_values[0])").first().getDouble(0);
  }

  private static double[] dlasq1(Seq<Object> diagonal, Seq<Object> offDiagonal) {
    int n = diagonal.length();
    double[] d = new double[n];
    double[] e = new double[n];
    for (int i = 0; i < n; i++) {
      d[i] = (Double) diagonal.apply(i);
      e[i] = i < n - 1 ? (Double) offDiagonal.apply(i) : 0;
    }
    NativeLAPACK.getInstance().dlasq1(n, d, e, new double[4 * n], new intW(0));
    return d;
  }
}
