package dev.lanewise.jmh.mr3;

import dev.lanewise.jmh.NativeCall;
import dev.lanewise.matrix.Eigenpairs;
import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.StCollection;
import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * All pairs of one tridiagonal: a seeded {@link Family} of order 2000, or a matrix of STCollection.
 * For those, the environment variable {@code LANEWISE_CORPUS} names the folder that holds {@code
 * stcollection}.
 */
@State(Scope.Thread)
@Measurement(iterations = 3)
public class AllPairsBenchmark {
  private static final int SEEDED_ORDER = 2000;

  @Param({"RANDOM", "ONE_TWO_ONE", "CLEMENT"})
  public String matrix;

  private Calls calls;

  @Setup
  public void prepare() {
    Bands bands =
        Arrays.stream(Family.values()).anyMatch(family -> family.name().equals(matrix))
            ? Family.valueOf(matrix).tridiagonal(SEEDED_ORDER, 1)
            : read(matrix);
    calls = new Calls(bands, bands.order());
  }

  private static Bands read(String name) {
    String corpus = System.getenv("LANEWISE_CORPUS");
    if (corpus == null) {
      throw new IllegalStateException(
          name + " is no family; set LANEWISE_CORPUS to the folder that holds stcollection");
    }
    return StCollection.read(Path.of(corpus, "stcollection", name + ".dat"));
  }

  /** Calls this long need more than the usual warm-up before all their code is compiled. */
  @Benchmark
  @Warmup(iterations = 1, time = 4)
  public Eigenpairs lanewise() {
    return calls.lanewise();
  }

  /** The native peers' calls. */
  @State(Scope.Thread)
  public static class Lapack {
    private NativeCall dstemr;
    private NativeCall dstedc;

    @Setup
    public void bind(AllPairsBenchmark own) {
      dstemr = own.calls.dstemr();
      dstedc = own.calls.dstedc();
    }
  }

  @Benchmark
  public void nativeDstemr(Lapack lapack) {
    lapack.dstemr.run();
  }

  @Benchmark
  public void nativeDstedc(Lapack lapack) {
    lapack.dstedc.run();
  }
}
