package dev.lanewise.spark;

import dev.lanewise.Flag;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.matrix.SpectralSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/**
 * Adds decompositions or functions of matrices to a DataFrame that holds one matrix in each row.
 *
 * <p>A banded matrix is two arrays of numbers, of n and n - 1 entries. A dense one is a row-major
 * array, an array of rows, or a struct whose fields are named like {@code xx} or {@code s12}. Rows
 * may differ in order. The results are row-major arrays of doubles with the bits of {@link
 * SpectralSolver} and {@link MatrixFunctions}. The byte column {@code flags} holds a sum of {@link
 * Flag#bit}. A row whose input is null, holds a null, or fits no matrix of order 1 or more gets
 * null results and {@code INVALID}. All other columns, and the order of rows, are kept.
 *
 * <p>Instances are immutable, and threads may share them. An option that the operation does not
 * have is an {@link IllegalArgumentException}.
 */
public final class SpectralColumns {
  private final Request request;
  private final List<String> inputs;
  private final String prefix;

  private SpectralColumns(Request request, List<String> inputs, String prefix) {
    this.request = request;
    this.inputs = inputs;
    this.prefix = Objects.requireNonNull(prefix, "prefix");
  }

  private static SpectralColumns of(SqlOperation operation, String... inputs) {
    return new SpectralColumns(new Request(operation, Map.of()), List.of(inputs), "");
  }

  private SpectralColumns with(String option, Object value) {
    return new SpectralColumns(request.with(option, value), inputs, prefix);
  }

  /** Asks for the {@code singular_values} of bidiagonal matrices. */
  public static SpectralColumns bidiagonalSingularValues(String diagonal, String offDiagonal) {
    return of(SqlOperation.BIDIAGONAL_SVDVALS, diagonal, offDiagonal);
  }

  /** Asks for the {@code singular_values} of dense matrices. */
  public static SpectralColumns singularValues(String matrix) {
    return of(SqlOperation.SVDVALS, matrix);
  }

  /** Asks for the singular values of dense matrices with {@code width} columns and any height. */
  public static SpectralColumns singularValues(String matrix, int width) {
    return singularValues(matrix).withWidth(width);
  }

  /** Asks for thin SVDs: {@code u}, {@code singular_values} and {@code vh}. */
  public static SpectralColumns svd(String matrix) {
    return of(SqlOperation.SVD, matrix);
  }

  /** Asks for SVDs whose {@code u} and {@code vh} are square. */
  public static SpectralColumns fullSvd(String matrix) {
    return of(SqlOperation.FULL_SVD, matrix);
  }

  /** Asks for the factors {@code u} and {@code p} of polar decompositions. */
  public static SpectralColumns polar(String matrix) {
    return of(SqlOperation.POLAR, matrix);
  }

  /** Asks for the {@code eigenvalues} of symmetric tridiagonal matrices. */
  public static SpectralColumns tridiagonalEigenvalues(String diagonal, String offDiagonal) {
    return of(SqlOperation.TRIDIAGONAL_EIGVALS, diagonal, offDiagonal);
  }

  /**
   * Asks for the {@code eigenvalues} and {@code eigenvectors} of symmetric tridiagonal matrices.
   */
  public static SpectralColumns tridiagonalEigenpairs(String diagonal, String offDiagonal) {
    return of(SqlOperation.TRIDIAGONAL_EIGH, diagonal, offDiagonal);
  }

  /** Asks for the {@code eigenvalues} of dense symmetric matrices, from their lower triangles. */
  public static SpectralColumns symmetricEigenvalues(String matrix) {
    return of(SqlOperation.EIGVALS, matrix);
  }

  /** Asks for the {@code eigenvalues} and {@code eigenvectors} of dense symmetric matrices. */
  public static SpectralColumns symmetricEigenpairs(String matrix) {
    return of(SqlOperation.EIGH, matrix);
  }

  /** Asks for the {@code eigenvalues} of K x = lambda M x, where M is positive definite. */
  public static SpectralColumns generalizedEigenvalues(String stiffness, String mass) {
    return of(SqlOperation.GENERALIZED_EIGVALS, stiffness, mass);
  }

  /** Asks for the {@code eigenvalues} and {@code eigenvectors} of K x = lambda M x. */
  public static SpectralColumns generalizedEigenpairs(String stiffness, String mass) {
    return of(SqlOperation.GENERALIZED_EIGH, stiffness, mass);
  }

  /** Asks for exponentials, in the column {@code expm}. */
  public static SpectralColumns expm(String matrix) {
    return of(SqlOperation.EXPM, matrix);
  }

  /** Asks for principal square roots, in the column {@code sqrtm}. */
  public static SpectralColumns sqrtm(String matrix) {
    return of(SqlOperation.SQRTM, matrix);
  }

  /** Asks for logarithms of positive definite matrices, in the column {@code logm}. */
  public static SpectralColumns logm(String matrix) {
    return of(SqlOperation.LOGM, matrix);
  }

  /** Asks for a power of positive definite matrices, in the column {@code powm}. */
  public static SpectralColumns powm(String matrix, double power) {
    return of(SqlOperation.POWM, matrix).with("power", power);
  }

  /** Returns the same request with a prefix on the name of every new column. */
  public SpectralColumns withPrefix(String prefix) {
    return new SpectralColumns(request, inputs, prefix);
  }

  /**
   * Returns the same request for flat arrays that hold rows of this width, and need not be square.
   */
  public SpectralColumns withWidth(int width) {
    return with("width", width);
  }

  /**
   * Returns the same request for packed tensors.
   *
   * @param components {@code voigt} for xx, yy, zz, yz, xz, xy; {@code full}, {@code lower} or
   *     {@code upper}, row by row; or a list such as {@code xx,yy,xy}
   */
  public SpectralColumns withComponents(String components) {
    return with("components", components);
  }

  /** Returns the same request as by {@link SpectralSolver#withAccuracy}. */
  public SpectralColumns withAccuracy(Accuracy accuracy) {
    return with("accuracy", accuracy.name());
  }

  /** Returns the same request as by {@link SpectralSolver#withProperFactors}. */
  public SpectralColumns withProperFactors(boolean proper) {
    return with("proper", proper);
  }

  /**
   * Returns the same request, but a task fails with the reason if the vector backend cannot load on
   * its executor. Otherwise such a task gets the same bits from scalar code.
   */
  public SpectralColumns requiringVector() {
    return with("vector", true);
  }

  /**
   * Returns the frame with the new columns at its end. This runs no job. It adds a rule to the
   * session's optimizer, which has the rows solved in batches.
   *
   * @throws IllegalArgumentException if an input does not name exactly one column or field of a
   *     suitable type, or if the name of a new column is taken
   */
  public Dataset<Row> addTo(Dataset<Row> frame) {
    List<Expression> arguments = inputs.stream().map(name -> resolve(frame, name)).toList();
    List<String> names = inputs.stream().map(name -> "column '" + name + "'").toList();
    Expression call = MatrixFunction.call(request, arguments, names);
    boolean caseSensitive = frame.sparkSession().sessionState().conf().caseSensitiveAnalysis();
    List<Column> columns = new ArrayList<>(List.of(functions.col("*")));
    for (String result : ((StructType) call.dataType()).fieldNames()) {
      String name = prefix + result;
      if (Arrays.stream(frame.columns())
          .anyMatch(caseSensitive ? name::equals : name::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "there is already a column '" + name + "'; use withPrefix");
      }
      columns.add(ExpressionUtils.column(call).getField(result).as(name));
    }
    BatchingRule.install(frame.sparkSession());
    return frame.select(columns.toArray(Column[]::new));
  }

  /** A column's exact name needs no backticks. Any other name is resolved as Spark resolves it. */
  private static Expression resolve(Dataset<Row> frame, String name) {
    LogicalPlan plan = frame.queryExecution().analyzed();
    List<Attribute> exact =
        Plans.list(plan.output()).stream().filter(a -> a.name().equals(name)).toList();
    String refusal =
        "there must be one column or field '" + name + "' in " + frame.schema().simpleString();
    if (exact.size() > 1) {
      throw new IllegalArgumentException(refusal);
    }
    try {
      NamedExpression found =
          exact.isEmpty()
              ? plan.resolveQuoted(name, frame.sparkSession().sessionState().conf().resolver())
                  .get()
              : exact.get(0);
      return found instanceof Alias field ? field.child() : (Expression) found;
    } catch (Exception e) { // Scala throws the checked AnalysisException without declaring it.
      throw new IllegalArgumentException(refusal, e);
    }
  }
}
