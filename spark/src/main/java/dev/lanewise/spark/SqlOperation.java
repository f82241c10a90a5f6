package dev.lanewise.spark;

import java.util.List;
import java.util.Locale;

/** The library's calls that Spark offers: the name of each in SQL, its options and its results. */
enum SqlOperation {
  BIDIAGONAL_SVDVALS(Input.BANDS, "accuracy", "singular_values:k"),
  TRIDIAGONAL_EIGVALS(Input.BANDS, "accuracy", "eigenvalues:k"),
  TRIDIAGONAL_EIGH(Input.BANDS, "accuracy proper", "eigenvalues:k", "eigenvectors:nn"),
  SVDVALS(Input.ANY_SHAPE, "accuracy", "singular_values:k"),
  SVD(Input.ANY_SHAPE, "accuracy proper", "u:mk", "singular_values:k", "vh:kn"),
  FULL_SVD(Input.ANY_SHAPE, "accuracy proper", "u:mm", "singular_values:k", "vh:nn"),
  POLAR(Input.ANY_SHAPE, "proper", "u:mn", "p:nn"),
  EIGVALS(Input.SQUARE, "accuracy", "eigenvalues:k"),
  EIGH(Input.SQUARE, "accuracy proper", "eigenvalues:k", "eigenvectors:nn"),
  GENERALIZED_EIGVALS(Input.TWO_SQUARE, "", "eigenvalues:k"),
  GENERALIZED_EIGH(Input.TWO_SQUARE, "", "eigenvalues:k", "eigenvectors:nn"),
  EXPM(Input.SQUARE, "", "expm:nn"),
  SQRTM(Input.SQUARE, "", "sqrtm:nn"),
  LOGM(Input.SQUARE, "", "logm:nn"),
  POWM(Input.SQUARE, "power", "powm:nn");

  /** What a row holds. */
  enum Input {
    /** A diagonal and an off-diagonal. */
    BANDS(2, ""),
    ANY_SHAPE(1, "components width"),
    SQUARE(1, "components"),
    TWO_SQUARE(2, "components");

    final int columns;
    private final String options;

    Input(int columns, String options) {
      this.columns = columns;
      this.options = options;
    }
  }

  final Input input;
  private final String options;

  /** Each result's name and axes, for m rows and n columns, of which k is the lesser. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> results;

  SqlOperation(Input input, String options, String... results) {
    this.input = input;
    this.options = options;
    this.results = List.of(results);
  }

  String sqlName() {
    return "lanewise_" + name().toLowerCase(Locale.ROOT);
  }

  List<String> options() {
    return List.of(("vector " + input.options + " " + options).split(" +"));
  }

  List<String> resultNames() {
    return results.stream().map(result -> result.substring(0, result.indexOf(':'))).toList();
  }

  /** Returns the axes of a result for an m by n matrix. */
  int[] shape(int result, int m, int n) {
    String text = results.get(result);
    return text.substring(text.indexOf(':') + 1)
        .chars()
        .map(axis -> axis == 'm' ? m : axis == 'n' ? n : Math.min(m, n))
        .toArray();
  }
}
