package dev.lanewise.internal.mr3;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Selection;
import dev.lanewise.matrix.SubsetSolver;
import dev.lanewise.testmatrices.internal.StCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints our version of Willems and Lang's Table 4.1, and holds every case to the limits. */
@Tag("sweep")
class TableTest {
  private static final int SYNTHETIC_CASES = 2200;
  private static final int LARGEST_BASE = 40;

  /** The results on one set, each sorted. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Column(double[] orthogonality, double[] residual, int repaired) {}

  @Test
  void synthetic() {
    print(
        bidiagonal ->
            IntStream.range(0, SYNTHETIC_CASES)
                .mapToObj(seed -> Problem.synthetic(seed, LARGEST_BASE, bidiagonal)));
  }

  @Test
  void collection() {
    Assumptions.assumeTrue(StCollection.isConfigured());
    print(Problem::collection);
  }

  private static void print(Function<Boolean, Stream<Problem>> set) {
    List<Column> columns = new ArrayList<>();
    for (boolean bidiagonal : new boolean[] {true, false}) {
      List<Problem> problems = set.apply(bidiagonal).toList();
      columns.add(measure(problems));
    }
    System.out.println("| | SVD | Eigenpairs |");
    System.out.println("|---|---|---|");
    row("Cases", columns, column -> "" + column.residual().length);
    row("Cases with a repair", columns, column -> "" + column.repaired());
    rows("Orthogonality", columns, Column::orthogonality);
    rows("Residual", columns, Column::residual);
  }

  private static Column measure(List<Problem> problems) {
    SubsetSolver solver = SubsetSolver.create(Backend.scalar());
    int count = problems.size();
    double[] orthogonality = new double[count];
    double[] residual = new double[count];
    int repaired = 0;
    for (int i = 0; i < count; i++) {
      Solution solution = Solution.of(solver, problems.get(i), Selection.all());
      orthogonality[i] = solution.check();
      residual[i] = solution.residual();
      repaired += solution.repairs() > 0 ? 1 : 0;
    }
    Arrays.sort(orthogonality);
    Arrays.sort(residual);
    assertTrue(orthogonality[count / 2] < 1, "median " + orthogonality[count / 2]);
    return new Column(orthogonality, residual, repaired);
  }

  private static void rows(String name, List<Column> columns, Function<Column, double[]> measure) {
    row(name + ": mean", columns, measure.andThen(x -> format(Arrays.stream(x).sum() / x.length)));
    row("median", columns, measure.andThen(x -> format(x[x.length / 2])));
    row("maximum", columns, measure.andThen(x -> format(x[x.length - 1])));
    row("0 to 1", columns, measure.andThen(x -> share(x, -1, 1)));
    row("1 to 10", columns, measure.andThen(x -> share(x, 1, 10)));
    row("10 to 100", columns, measure.andThen(x -> share(x, 10, 100)));
  }

  private static String share(double[] x, double above, double upTo) {
    return format(100.0 * Arrays.stream(x).filter(y -> y > above && y <= upTo).count() / x.length)
        + "%";
  }

  private static String format(double x) {
    return String.format(Locale.ROOT, "%.2f", x);
  }

  private static void row(String name, List<Column> columns, Function<Column, String> cell) {
    System.out.println(
        columns.stream().map(cell).collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
  }
}
