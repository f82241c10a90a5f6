package dev.lanewise.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.PythonUserDefinedType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that are only carried come out as they went in. */
class CarriedColumnsTest {
  private static final SpectralColumns EIGENVALUES = SpectralColumns.symmetricEigenvalues("a");
  private static final List<String> EVERY_TYPE =
      List.of(
          "null",
          "true",
          "1Y",
          "2S",
          "3",
          "4L",
          "float('nan')",
          "-0D",
          "1.50",
          "1234567890123456789012345678.0123456789",
          "'Steel' collate utf8_lcase",
          "cast(X'ff' as string)",
          "cast('ab' as char(4))",
          "cast('ab' as varchar(4))",
          "X'00ff'",
          "date'1582-10-10'",
          "timestamp'1582-10-10 12:00:00.123456'",
          "timestamp_ntz'2024-03-31 02:30:00'",
          "interval 3 days",
          "interval '1 02:03:04.5' day to second",
          "interval 2 years",
          "interval 5 months",
          "make_interval(1, 2, 3, 4, 5, 6, 7.5)",
          "parse_json('{\"k\": [1, 2.50]}')",
          "array(interval 1 hour, null)",
          "map('K' collate unicode_ci, array(date'1582-10-10'))",
          "named_struct('x.y', interval 3 days, 'z', 'a' collate utf8_lcase)");

  private final SparkSession spark = LocalSpark.shared();

  /** Returns each row in Spark's own binary form. */
  private static List<UnsafeRow> bytes(Dataset<Row> frame) {
    return Arrays.stream(frame.queryExecution().executedPlan().executeCollect())
        .map(UnsafeRow.class::cast)
        .toList();
  }

  private List<String> everyType() {
    List<String> values = new ArrayList<>(EVERY_TYPE);
    if (!spark.version().startsWith("4.0")) {
      spark.conf().set("spark.sql.timeType.enabled", true);
      spark.conf().set("spark.sql.geospatial.enabled", true);
      String point = "(X'0101000000000000000000F03F0000000000000040')";
      values.addAll(
          List.of("time'12:34:56.789'", "st_geomfromwkb" + point, "st_geogfromwkb" + point));
    }
    if (spark.version().compareTo("4.3") > 0) {
      spark.conf().set("spark.sql.timestampNanosTypes.enabled", true);
      values.add("cast('2024-03-01 12:00:00.123456789' as timestamp_ntz(9))");
      values.add("cast('2024-03-01 12:00:00.123456789' as timestamp_ltz(9))");
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyTypeKeepsItsTypeMetadataAndBytes(boolean wholeStageCodegen) {
    spark.conf().set("spark.sql.codegen.wholeStage", wholeStageCodegen);
    SparkSession.setActiveSession(spark); // The parser reads its settings there.
    List<String> values = everyType();
    Metadata unit = new MetadataBuilder().putString("unit", "MPa").build();
    List<Column> columns = new ArrayList<>(List.of(functions.expr("array(id) a")));
    for (String value : values) {
      columns.add(
          functions.expr("if(id = 1, null, " + value + ")").as("c." + columns.size(), unit));
    }
    DataType userDefined = new PythonUserDefinedType(DataTypes.IntegerType, "point.Point", "");
    columns.add(ExpressionUtils.column(new Literal(7, userDefined)).as("udt"));
    Dataset<Row> frame =
        spark.range(0, 3, 1, 1).select(columns.toArray(Column[]::new)).localCheckpoint();
    Dataset<Row> solved = EIGENVALUES.addTo(frame).where("eigenvalues[0] >= 0");
    assertEquals(1, SqlFunctionsTest.batchedSteps(solved));
    assertEquals(
        List.of(frame.schema().fields()),
        List.of(solved.schema().fields()).subList(0, columns.size()));
    assertEquals(bytes(frame), bytes(solved.drop("eigenvalues", "flags")));
  }

  @Test
  void collationsIntervalsAndOldDatesKeepTheirMeaning() {
    Dataset<Row> frame =
        spark
            .sql(
                "select 'Steel' collate utf8_lcase x, interval 3 days i, date'1582-10-10' t, array(2d, 1d, 1d, 2d) a")
            .localCheckpoint();
    Row row =
        EIGENVALUES
            .addTo(frame)
            .selectExpr("x = 'steel'", "cast(i as long)", "string(t)", "eigenvalues[1]")
            .first();
    assertEquals("[true,3,1582-10-10,3.0]", row.toString());
  }

  @Test
  void theInputsColumnsStillResolve() {
    Dataset<Row> frame = spark.range(5).selectExpr("id", "array(id) a").as("t");
    Dataset<Row> solved = EIGENVALUES.addTo(frame);
    assertEquals(
        "[3,3,[3]]",
        solved
            .where(frame.col("id").equalTo(3))
            .select(
                frame.col("id"),
                functions.col("t.id"),
                functions.expr("string(cast(eigenvalues as array<int>))"))
            .first()
            .toString());
    assertEquals(
        10,
        solved
            .as("l")
            .join(solved.as("r"), functions.expr("l.eigenvalues[0] < r.eigenvalues[0]"))
            .count());
  }

  @Test
  void namesFollowSparksRuleForCase() {
    Dataset<Row> frame =
        spark.sql("select named_struct('Stress', array(2)) Part, array(3) `a.b`, 0 P_FLAGS");
    for (String name : List.of("part.stress", "a.b", "`A.B`")) {
      Row row =
          SpectralColumns.symmetricEigenvalues(name)
              .addTo(frame)
              .selectExpr("eigenvalues[0]")
              .first();
      assertEquals(name.startsWith("part") ? 2 : 3, row.getDouble(0));
    }
    SpectralColumns prefixed = SpectralColumns.symmetricEigenvalues("Part.Stress").withPrefix("p_");
    assertThrows(IllegalArgumentException.class, () -> prefixed.addTo(frame));
    spark.conf().set("spark.sql.caseSensitive", true);
    assertEquals(5, prefixed.addTo(frame).columns().length);
    assertThrows(
        IllegalArgumentException.class,
        () -> SpectralColumns.symmetricEigenvalues("part.stress").addTo(frame));
  }

  @Test
  void aScanIsStillPrunedAndFilteredAndMayBeAStream(@TempDir Path folder) throws Exception {
    String file = folder.resolve("in").toString();
    Dataset<Row> written = spark.range(0, 6, 1, 2).selectExpr("id", "array(id) a", "'x' unused");
    written.write().parquet(file);
    Dataset<Row> solved =
        EIGENVALUES
            .addTo(spark.read().parquet(file))
            .where("id > 3 and flags = 0")
            .select("eigenvalues");
    assertEquals(1, SqlFunctionsTest.batchedSteps(solved));
    String plan = solved.queryExecution().executedPlan().toString();
    assertTrue(plan.contains("GreaterThan(id,3)") && !plan.contains("unused"), plan);

    Dataset<Row> named =
        EIGENVALUES
            .addTo(spark.read().parquet(file).coalesce(1))
            .withColumn("f", functions.input_file_name());
    assertEquals(2, named.where("flags = 0").select("f").distinct().count());

    EIGENVALUES
        .addTo(spark.readStream().schema(written.schema()).parquet(file))
        .writeStream()
        .format("memory")
        .queryName("streamed")
        .option("checkpointLocation", folder.resolve("state").toString())
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    assertEquals(15, spark.sql("select sum(eigenvalues[0]) from streamed").first().getDouble(0));
  }
}
