package dev.lanewise.jmh.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RatiosTest {
  private static final Map<String, String> SMALL = Map.of("n", "4");
  private static final Map<String, String> LARGE = Map.of("n", "64");
  private static final Map<String, String> THREADED =
      new TreeMap<>(Map.of("n", "64", "threads", "2"));

  private static final List<Timing> TIMINGS =
      List.of(
          new Timing("Svd", "lanewise", SMALL, "wide", "", 20, "error 4e-16"),
          new Timing("Svd", "lanewise", SMALL, "narrow", "", 40, "error 4e-16"),
          new Timing("Svd", "lanewise", SMALL, "narrow", "abc", 120, ""),
          new Timing("Svd", "lanewiseFloats", SMALL, "narrow", "", 10, ""),
          new Timing("Svd", "lanewiseThreads", THREADED, "narrow", "", 1500, ""),
          new Timing("Svd", "nativeEigenDirect", SMALL, "wide", "", 100, "error 2e-8"),
          new Timing("Svd", "nativeDgesvd", SMALL, "wide", "", 250, ""),
          new Timing("Svd", "nativeDgesvd", LARGE, "wide", "", 3e6, ""),
          new Timing("Divide", "lanewise", SMALL, "wide", "", 2.4567, ""),
          new Timing("Divide", "ejml", LARGE, "wide", "", 7, ""));

  @Test
  void tableMatchesPeersByClassAndParametersAndCommitsByPlatformToo() {
    assertEquals(
        """

        ## Svd

        | Case | Contender | Note | Peer's time | wide | narrow |
        | --- | --- | --- | --- | --- | --- |
        | n=4 | Lanewise | error 4e-16 |  | 20.0 ns | 40.0 ns |
        |  | commit abc |  |  |  | 3.0x (120 ns) |
        |  | Eigen direct | error 2e-8 | 100 ns | 5.0x | 2.5x |
        |  | LAPACK dgesvd |  | 250 ns | 12.5x | 6.25x |
        | floats n=4 | Lanewise |  |  |  | 10.0 ns |
        |  | commit abc |  |  |  | 12.0x (120 ns) |
        |  | Eigen direct | error 2e-8 | 100 ns |  | 10.0x |
        |  | LAPACK dgesvd |  | 250 ns |  | 25.0x |
        | threads n=64 threads=2 | Lanewise |  |  |  | 1.5 µs |
        |  | LAPACK dgesvd |  | 3.0 ms |  | 2000x |

        ## Divide

        | Case | Contender | Note | Peer's time | wide |
        | --- | --- | --- | --- | --- |
        | n=4 | Lanewise |  |  | 2.46 ns |
        | n=64 | EJML |  | 7.0 ns |  |
        """,
        RatioTable.markdown(TIMINGS));
  }

  @Test
  void chartShowsTheFastestPeerAndLapack() {
    RatioChart chart = new RatioChart(TIMINGS, "narrow", t -> Optional.of(t.label("SVD, {n}")));
    assertEquals("2.5× Eigen direct (error 2e-8)", chart.caption(RatioChart.FASTEST, "SVD, 4"));
    assertEquals("6.3× LAPACK dgesvd", chart.caption(RatioChart.LAPACK, "SVD, 4"));
    assertEquals("2000.0× LAPACK dgesvd", chart.caption(RatioChart.FASTEST, "SVD, 64, threads"));
    assertEquals("", chart.caption(RatioChart.LAPACK, "SVD, 64, threads"));
  }

  @Test
  void timesSurviveTheirFile() {
    assertEquals(TIMINGS, TIMINGS.stream().map(Timing::line).map(Timing::parse).toList());
  }
}
