package dev.lanewise.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Sessions that listen on the loopback address only, and keep their files in one folder. */
final class LocalSpark {
  private LocalSpark() {}

  static SparkSession start(String master, Path folder) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.local.dir", folder.resolve("local").toString())
        .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
        .getOrCreate();
  }

  /** Returns a new session without the extensions. All share one context, until the JVM ends. */
  static SparkSession shared() {
    return configured(
        start("local[2, 2]", Path.of("target", "spark").toAbsolutePath()).newSession());
  }

  /** Returns such a session with the extensions. */
  static SparkSession withExtensions() {
    shared();
    SparkSession session = SparkSession.builder().withExtensions(new LanewiseExtensions()).create();
    SparkSession.clearActiveSession();
    return configured(session);
  }

  /**
   * Spark would solve rows that it has at hand one by one, and so spare the batches all testing.
   */
  private static SparkSession configured(SparkSession session) {
    session
        .conf()
        .set(
            "spark.sql.optimizer.excludedRules",
            "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation");
    session.conf().set("spark.sql.planChangeValidation", true);
    session.conf().set("spark.sql.shuffle.partitions", 2);
    return session;
  }
}
