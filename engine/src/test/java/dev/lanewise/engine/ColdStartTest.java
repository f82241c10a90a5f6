package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.lanewise.Backend;
import dev.lanewise.Flags;
import dev.lanewise.matrix.SpectralSolver;
import dev.lanewise.matrix.SymmetricBatch;
import dev.lanewise.testmatrices.DenseMatrices;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In a new JVM, the caller never runs uncompiled lanes, which would allocate megabytes a call. */
class ColdStartTest {
  private static final int COUNT = 1024;
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  /** Loops until there is a verdict, and prints it and the most that one call allocated. */
  public static void main(String[] args) {
    ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SpectralSolver solver = SpectralSolver.create();
    SymmetricBatch batch = SymmetricBatch.wrap(3, DenseMatrices.gaussian(3 * COUNT, 3, 1));
    double[] values = new double[3 * COUNT];
    double[] vectors = new double[9 * COUNT];
    Flags flags = Flags.allocate(COUNT);
    solver.eigenpairs(batch, values, vectors, flags);
    long most = 0;
    for (int afterVerdict = 0; afterVerdict < 20; ) {
      long before = bean.getCurrentThreadAllocatedBytes();
      solver.eigenpairs(batch, values, vectors, flags);
      most = Math.max(most, bean.getCurrentThreadAllocatedBytes() - before);
      afterVerdict +=
          Backend.best().routes().get(0).reason().matches("too little.*|.*being.*") ? 0 : 1;
    }
    System.out.println(Backend.best().routes().get(0).lanes());
    System.out.println(most);
  }

  private static void assertVerdict(boolean lanes, String options) throws Exception {
    List<String> lines = ChildJvm.run(options, ColdStartTest.class);
    assertEquals(String.valueOf(lanes), lines.get(0), lines::toString);
    assertTrue(Long.parseLong(lines.get(1)) < 1 << 20, lines::toString);
  }

  @Test
  void lanesArriveCompiled() throws Exception {
    assumeTrue(Backend.best().lanes() > 2);
    assertVerdict(true, MODULE);
  }

  /** C2 has no masks for two doubles on x86. */
  @Test
  @Tag("sweep")
  void at128BitsScalarCodeStays() throws Exception {
    assumeTrue(System.getProperty("os.arch").equals("amd64"));
    assertVerdict(false, MODULE + " -XX:MaxVectorSize=16");
    assertVerdict(false, MODULE + " -XX:UseAVX=1");
  }
}
