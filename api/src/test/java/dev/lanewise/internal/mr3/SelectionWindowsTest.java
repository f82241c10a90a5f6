package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** All eigenvalues of this split matrix lie within the margin of the plain counts. */
class SelectionWindowsTest {
  private static final int ORDER = 8000;

  private final SplitMatrix matrix = new SplitMatrix();
  private final ComputedValues values =
      new ComputedValues(matrix, new RootNodes(matrix, new RootValues(new Mr3Kernels())));
  private final SelectionWindows windows =
      new SelectionWindows(matrix, values, new LastBits(/* high= */ false));

  SelectionWindowsTest() {
    double[] d = new double[ORDER];
    double[] e = new double[ORDER - 1];
    Arrays.fill(d, 1);
    Arrays.fill(e, 0x1p-45);
    e[ORDER / 3] = 0;
    matrix.loadTridiagonal(d, 0, e, 0, ORDER);
    values.reset();
  }

  @Test
  void ranksInsideClusterTakeFewValues() {
    windows.encloseRanks(3000, 3002);
    assertEnclosesWithFewValues(3000, 3002);
  }

  /** The spectrum is symmetric about 1, and a few values round to it. */
  @Test
  void intervalInsideClusterTakesFewValues() {
    windows.encloseInterval(Math.nextDown(1.0), 1);
    assertEnclosesWithFewValues(ORDER / 2 - 1, ORDER / 2 + 1);
  }

  private void assertEnclosesWithFewValues(int low, int high) {
    int from = windows.countBefore(windows.from);
    int to = windows.countBefore(windows.to);
    assertTrue(from <= low && high <= to, from + " to " + to);
    long probes = IntStream.range(0, ORDER).filter(i -> !Double.isNaN(values.scaled[i])).count();
    assertTrue(to - from < ORDER / 7 && probes < 100, (to - from) + " and " + probes);
  }
}
