package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as other programs write them. Those in exports/ were written by pandas, NumPy, SciPy,
 * Octave and gfortran; those in pitfalls/ were made to mislead a reader.
 */
class ExportedFilesTest {
  private static final String A = "3.5 1e-5 1.5 1e-5 4.5 0.5 1.5 0.5 5.5";
  private static final String ECHO = "round --format fp64";

  private static Run run(String file, String command) throws IOException {
    try (InputStream in = ExportedFilesTest.class.getResourceAsStream(file)) {
      return Run.of(Objects.requireNonNull(in, file).readAllBytes(), command + " -");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pandas-default.csv | |" + A,
        "pandas-german.csv | |" + A,
        "pandas-printed.txt | |" + A,
        "pandas-no-index.csv | --skip-rows 1 |" + A,
        "pandas-printed-no-index.txt | --skip-rows 1 |" + A,
        "pandas-no-header.csv | --index-column |" + A,
        "pandas-named-index.csv | --index-column |" + A,
        "pandas-totals.csv | --skip-footer 1 |" + A,
        "pandas-missing.csv | --empty nan | 2 2 2 1 1 NaN NaN NaN NaN NaN 2 2 1 NaN NaN",
        "numpy-default.txt | |" + A,
        "numpy-id.csv | |" + A,
        "octave-dense.txt | |" + A,
        "octave-ascii.txt | |" + A,
        "octave-csvwrite.csv | |" + A,
        "octave-scaled.txt | | 2000.5 1000 0 1000 2000.5 0 0 0 5000",
        "gfortran-list.txt | | 2 -1 -1 2",
        "gfortran-fused.txt | | 2 -1 -1 2",
        "gfortran-fused-fixed.txt | | 2 -1 -1 2",
        "gfortran-exponents.txt | | 2e-150 -1e-150 -1e-150 2e-150"
      })
  void everyNumberIsReadOrTheOptionThatDecidesIsNamed(String file, String option, String numbers)
      throws IOException {
    if (option != null) {
      run("exports/" + file, ECHO).refused("line ", option);
    }
    Run run = run("exports/" + file, option == null ? ECHO : ECHO + " " + option);
    assertEquals(0, run.status(), run::err);
    assertArrayEquals(Run.numbers(numbers), Run.numbers(run.out()));
  }

  @ParameterizedTest
  @CsvSource({
    "numpy-complex.txt",
    "octave-complex.txt",
    "gfortran-complex.txt",
    "scipy-hermitian.mtx"
  })
  void complexEntriesAreRead(String file) throws IOException {
    assertArrayEquals(
        new double[] {0, Math.PI / 2, -Math.PI / 2, 0},
        Run.numbers(run("exports/" + file, "complex arg").ok()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exports/octave-diagonal.txt | svdvals | 0 | 3 2 1",
        "exports/octave-sparse.txt | svdvals --index 0:1 | 0 | 6.40557134",
        "exports/gfortran-stars.txt | eigvals --bands | 1 | 1 3 NaN NaN NaN",
        "pitfalls/empty-row.csv | eigvals --bands --empty nan --index 0:1 | 1 | 1.28868248 NaN 1.23804496",
        "pitfalls/empty-tail.csv | eigvals --bands --empty nan --index 0:1 | 1 | 1.28868248 NaN 1.28868248",
        "pitfalls/empty-part.csv | complex abs --empty nan | 0 | 5 NaN 10",
        "pitfalls/counting-header.csv | svdvals --skip-rows 1 --index 0:1 | 0 | 6.40557134",
        "pitfalls/counting-column.csv | svdvals --index-column --index 0:1 | 0 | 6.40557134",
        "pitfalls/commented-header.csv | svdvals --index 0:1 | 0 | 108.38103228",
        "pitfalls/octave-sparse.txt | svdvals | 0 | 3 1",
        "pitfalls/stars-row.txt | eigvals --bands | 1 | NaN NaN 0.381966 2.618034 2.381966 4.618034",
        "pitfalls/stars-column.txt | svdvals | 1 | NaN NaN",
        "pitfalls/hash-label.csv | eigvals --bands --no-comments | 0 | 1 4 2 5 3 6",
        "pitfalls/fused-fields.txt | svdvals | 0 | 3 1",
        "pitfalls/scale-line.txt | svdvals | 0 | 5000 3000 1000",
        "pitfalls/sodium-label.csv | eigvals --bands | 0 | 1 4 2 5 3 6",
        "pitfalls/real-hermitian.mtx | eigvals | 0 | -1.5615528 2.5615528"
      })
  void resultsAreThoseOfTheIntendedMatrices(String file, String command, int status, String values)
      throws IOException {
    Run run = run(file, command);
    assertEquals(status, run.status(), run::err);
    assertArrayEquals(Run.numbers(values), Run.numbers(run.out()), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"tensors-voigt.csv", "tensors-full.csv"})
  void aHeaderOfComponentsNeedsNoOption(String file) throws IOException {
    Run run = run("pitfalls/" + file, "eigvals");
    assertTrue(run.err().contains("3 x 3 tensor"), run.err());
    assertEquals(4, run.out().lines().count());
    assertArrayEquals(
        new double[] {-31.90343985, 44.02240757, 108.38103228},
        Run.numbers(run.out().lines().findFirst().orElseThrow()),
        1e-8);
    run("pitfalls/" + file, "eigvals --bands").refused("line 1", "drop --bands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pitfalls/empty-row.csv | eigvals --bands | line 3, field 1 | --empty nan",
        "pitfalls/empty-tail.csv | eigvals --bands | line 3, field 4 | --ragged",
        "pitfalls/empty-part.csv | complex abs | line 3, field 2 | --empty nan",
        "pitfalls/counting-header.csv | svdvals | line 1 | --skip-rows 1",
        "pitfalls/counting-column.csv | svdvals | line 1, field 1 | --index-column",
        "pitfalls/hash-label.csv | eigvals --bands | line 3, field 1 | --no-comments",
        "pitfalls/bad-cell.csv | eigvals --bands | line 3, field 3 | oops",
        "exports/gfortran-touching.txt | svdvals | line 1, field 1 | 200.000100.000",
        "exports/numpy-printed.txt | svdvals | line 1 | not a number",
        "exports/octave-wide.txt | svdvals | line 3 | blocks of columns",
        "exports/octave-two.txt | eigvals --bands | line 11 | second variable",
        "exports/octave-range.txt | svdvals | line 3 | range",
        "exports/octave-int32.txt | svdvals | line 3 | int32 matrix"
      })
  void aRefusalNamesThePlaceAndTheWayOut(String file, String command, String place, String advice)
      throws IOException {
    run(file, command).refused(place, advice);
  }
}
