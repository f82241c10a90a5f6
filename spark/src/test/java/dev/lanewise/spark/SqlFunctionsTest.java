package dev.lanewise.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The functions in SQL, the forms of their input, and where they are batched. */
class SqlFunctionsTest {
  private static final SparkSession SPARK = LocalSpark.withExtensions();

  /** Returns the number of steps that solve in batches, if nothing is left to be solved by rows. */
  static int batchedSteps(Dataset<Row> frame) {
    LogicalPlan plan = frame.queryExecution().optimizedPlan();
    boolean byRows =
        plan.exists(
            node ->
                node.expressions().exists(root -> root.exists(e -> MatrixFunction.of(e) != null)));
    return byRows ? 0 : plan.toString().split("MapPartitions lanewise_", -1).length - 1;
  }

  private static Dataset<Row> inputs(String columns) {
    return SPARK.sql("select " + columns).localCheckpoint();
  }

  private static double[] numbers(Row row, int field) {
    return row.<Double>getList(field).stream().mapToDouble(x -> x).toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private record Case(SpectralColumns java, String sql, String field, double... expected) {}

  private static final double LOG_3 = Math.log(3);

  private static final List<Case> CASES =
      List.of(
          new Case(
              SpectralColumns.bidiagonalSingularValues("b", "e"),
              "bidiagonal_svdvals(b, e)",
              "singular_values",
              5,
              0),
          new Case(
              SpectralColumns.tridiagonalEigenvalues("d", "e"),
              "tridiagonal_eigvals(d, e)",
              "eigenvalues",
              1,
              9),
          new Case(
              SpectralColumns.tridiagonalEigenpairs("d", "e"),
              "tridiagonal_eigh(d, e)",
              "eigenvalues",
              1,
              9),
          new Case(
              SpectralColumns.singularValues("row", 2),
              "svdvals(row, map('width', 2))",
              "singular_values",
              5),
          new Case(
              SpectralColumns.svd("f").withProperFactors(true),
              "svd(f, map('proper', true))",
              "singular_values",
              3,
              -2),
          new Case(
              SpectralColumns.fullSvd("row").withWidth(2).withProperFactors(true),
              "full_svd(row, map('width', '2', 'proper', 'true'))",
              "vh",
              .6,
              .8,
              -.8,
              .6),
          new Case(SpectralColumns.polar("r"), "polar(r)", "u", 0, -1, 1, 0),
          new Case(SpectralColumns.polar("r"), "polar(r)", "p", 2, 0, 0, 3),
          new Case(
              SpectralColumns.symmetricEigenvalues("s").withAccuracy(Accuracy.HIGH),
              "eigvals(s, map('Accuracy', 'HIGH'))",
              "eigenvalues",
              1,
              9),
          new Case(SpectralColumns.symmetricEigenpairs("f"), "eigh(f)", "eigenvectors", 0, 1, 1, 0),
          new Case(
              SpectralColumns.generalizedEigenvalues("s", "m"),
              "generalized_eigvals(s, m)",
              "eigenvalues",
              .5,
              4.5),
          new Case(
              SpectralColumns.generalizedEigenpairs("f", "m"),
              "generalized_eigh(f, m)",
              "eigenvectors",
              0,
              Math.sqrt(.5),
              Math.sqrt(.5),
              0),
          new Case(SpectralColumns.expm("n"), "expm(n)", "expm", 1, 1, 0, 1),
          new Case(SpectralColumns.sqrtm("s"), "sqrtm(s)", "sqrtm", 2, 1, 1, 2),
          new Case(SpectralColumns.logm("s"), "logm(s)", "logm", LOG_3, LOG_3, LOG_3, LOG_3),
          new Case(SpectralColumns.powm("s", 1.5), "powm(s, 1.5)", "powm", 14, 13, 13, 14));

  /** The eigenvalues of S are 1 and 9. R is a quarter turn times diag(2, 3), and F a reflection. */
  @Test
  void everyOperationMatchesItsClosedFormInSqlAndInJava() {
    Dataset<Row> frame =
        inputs(
            "array(5, 4, 4, 5) s, array(0, -3, 2, 0) r, array(3, 0, 0, -2) f, array(2, 0, 0, 2) m,"
                + " array(0, 1, 0, 0) n, array(3, 4) row, array(5, 5) d, array(4) e, array(3, 0) b");
    for (Case each : CASES) {
      Row row =
          each.java
              .addTo(frame)
              .selectExpr(each.field, "lanewise_" + each.sql + "." + each.field)
              .first();
      assertArrayEquals(each.expected, numbers(row, 0), 1e-13, each.sql);
      assertArrayEquals(numbers(row, 0), numbers(row, 1), each.sql);
    }
  }

  @Test
  void everyFormOfATensorGivesTheSameBits() {
    Dataset<Row> frame =
        inputs("11 xx, 22F yy, 33.0 zz, 4L yz, 5D xz, 6Y xy")
            .selectExpr(
                "lanewise_eigh(array(array(xx, xy, xz), array(xy, yy, yz), array(xz, yz, zz)))",
                "lanewise_eigh(struct(xy, 'note', zz, xx, yz, yy, xz))",
                "lanewise_eigh(struct(xx S11, xy S12, xz S13, yy S22, yz S23, zz S33))",
                "lanewise_eigh(array(xx, yy, zz, yz, xz, xy), map('components', 'voigt'))",
                "lanewise_eigh(array(xx, xy, yy, xz, yz, zz), map('components', 'lower'))",
                "lanewise_eigh(array(xx, xy, xz, yy, yz, zz), map('components', 'upper'))",
                "lanewise_eigh(array(0, xx, yy, zz, xy, yz, xz), map('components', 'id,xx,yy,zz,xy,yz,zx'))");
    double[] expected =
        SpectralSolver.create()
            .eigenpairs(SymmetricBatch.wrap(3, numbers("11 6 5 6 22 4 5 4 33")))
            .vectors();
    Row row = frame.first();
    for (int i = 0; i < row.length(); i++) {
      assertArrayEquals(expected, numbers(row.getStruct(i), 1), frame.columns()[i]);
    }
  }

  @Test
  void whatFitsNoMatrixIsNullAndInvalid() {
    Row row =
        SPARK
            .sql(
                """
                select lanewise_svdvals(array(array(1, 2), array(3))), lanewise_svdvals(array(array(1), null)),
                  lanewise_eigvals(array(array(1, 2))), lanewise_eigvals(struct(1 xx, 2 yy, int(null) xy)),
                  lanewise_eigvals(array(1, 2, 3, 4), map('components', 'voigt')),
                  lanewise_generalized_eigvals(array(1, 0, 0, 1), array(1))""")
            .first();
    for (int i = 0; i < row.length(); i++) {
      assertEquals("[null,1]", row.getStruct(i).toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lanewise_eigvals(a).eigenvalues[0] from t where id = 3 | 1 | 3",
        "sum(lanewise_eigvals(a).eigenvalues[0]) from t | 1 | 10",
        "max(lanewise_eigh(a).eigenvalues[0]) from t where lanewise_eigh(a).eigenvalues[0] < 3 | 1 | 2",
        "sum(id + x) from (select id, explode(lanewise_eigvals(a).eigenvalues) x from t) | 1 | 20",
        "max(lanewise_eigvals(lanewise_sqrtm(a).sqrtm).eigenvalues[0]) from t | 2 | 2",
        "max(x) from (select lanewise_eigvals(a).eigenvalues[0] x from t group by x) | 1 | 4",
        "max(x) from (select lanewise_eigvals(a).eigenvalues[0] x from t group by a) | 1 | 4",
        "max(lanewise_eigvals(array(4 / id)).eigenvalues[0]) from t where id > 0 | 1 | 4",
        "max(if(id > 0, lanewise_eigvals(array(4 / id)).eigenvalues[0], 0)) from t | 0 | 4",
        "max(transform(a, x -> lanewise_eigvals(array(x)).eigenvalues[0])[0]) from t | 0 | 4"
      })
  void aCallIsSolvedOnceAndInBatchesWhereThatIsSafe(String query, int steps, double expected) {
    SPARK.range(5).selectExpr("id", "array(id) a").localCheckpoint().createOrReplaceTempView("t");
    Dataset<Row> frame = SPARK.sql("select " + query);
    assertEquals(
        steps, batchedSteps(frame), () -> frame.queryExecution().optimizedPlan().toString());
    assertEquals(expected, frame.first().getDouble(0), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lanewise_eigh() | takes 1 argument",
        "lanewise_eigh('text') | must be an array of numbers",
        "lanewise_eigh(struct(1 xx, 2 yy)) | struct of components",
        "lanewise_eigh(array(1), map('width', 1)) | no option 'width'",
        "lanewise_eigh(array(1), map('components', 'xx,yy')) | cannot be 'xx,yy'",
        "lanewise_eigh(array(1), 'voigt') | as in map(",
        "lanewise_powm(array(1), id) | needs a constant"
      })
  void aBadCallIsRefusedBeforeAnyJobRuns(String call, String cause) {
    Exception e = assertThrows(Exception.class, () -> SPARK.range(1).selectExpr(call));
    assertTrue(e.getMessage().contains(cause), e::getMessage);
  }
}
