package dev.lanewise.spark;

import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job that .ci/spark-check submits. It prints two sums whose right values are known. */
public final class ClusterJob {
  private ClusterJob() {}

  /** Solves matrices whose largest eigenvalues are id + 1, through SQL and through Java. */
  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Dataset<Row> frame = spark.range(0, 1000, 1, 2).selectExpr("array(id, 1, 1, id) a");
      String sql = "lanewise_eigvals(a, map('vector', 'true')).eigenvalues";
      Row bySql = frame.selectExpr("round(sum(" + sql + "[1]), 6)").first();
      Dataset<Row> solved = SpectralColumns.symmetricEigenpairs("a").requiringVector().addTo(frame);
      Row byJava = solved.selectExpr("round(sum(eigenvalues[1]), 6)").first();
      System.out.println("Spark " + spark.version() + ": " + bySql.get(0) + " " + byJava.get(0));
    }
  }
}
