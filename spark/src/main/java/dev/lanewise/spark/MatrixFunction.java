package dev.lanewise.spark;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.ApplyFunctionExpression;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A request as a function in a query, whose value is a struct of results and flags. It can solve
 * one row at a time, so a query is right wherever {@link BatchingRule} leaves it in place.
 */
record MatrixFunction(Request request, List<DataType> types)
    implements ScalarFunction<InternalRow> {
  /** Each thread keeps the solver of the function that it evaluated last. */
  private static final ThreadLocal<Map.Entry<MatrixFunction, RowSolver>> LAST = new ThreadLocal<>();

  /** Applies a request to columns with the given names, or refuses their types. */
  static Expression call(Request request, List<Expression> arguments, List<String> names) {
    List<DataType> types = arguments.stream().map(Expression::dataType).toList();
    for (int i = 0; i < types.size(); i++) {
      new MatrixReader(names.get(i), types.get(i), request);
    }
    return new ApplyFunctionExpression(new MatrixFunction(request, types), Plans.seq(arguments));
  }

  /** Returns the function that an expression calls, or null if it is not one of these. */
  static @Nullable MatrixFunction of(Expression expression) {
    return expression instanceof ApplyFunctionExpression call
            && call.function() instanceof MatrixFunction function
        ? function
        : null;
  }

  @Override
  public String name() {
    return request.operation().sqlName();
  }

  @Override
  public String canonicalName() {
    return name() + new TreeMap<>(request.options());
  }

  @Override
  public DataType[] inputTypes() {
    return types.toArray(DataType[]::new);
  }

  @Override
  public StructType resultType() {
    StructType type = new StructType();
    for (String name : request.operation().resultNames()) {
      type = type.add(name, DataTypes.createArrayType(DataTypes.DoubleType, false), true);
    }
    return type.add("flags", DataTypes.ByteType, false);
  }

  @Override
  public boolean isResultNullable() {
    return false;
  }

  @Override
  public InternalRow produceResult(InternalRow arguments) {
    Map.Entry<MatrixFunction, RowSolver> last = LAST.get();
    LAST.remove(); // A solver that is interrupted is not used again.
    RowSolver solver =
        last != null && last.getKey().equals(this)
            ? last.getValue()
            : new RowSolver(request, types);
    InternalRow result = solver.add(arguments);
    solver.solve();
    LAST.set(Map.entry(this, solver));
    return result;
  }
}
