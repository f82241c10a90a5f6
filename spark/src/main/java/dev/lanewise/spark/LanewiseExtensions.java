package dev.lanewise.spark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.MapType;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.runtime.BoxedUnit;

/**
 * Adds functions such as {@code lanewise_eigh(a)} to SQL. Name this class in {@code
 * spark.sql.extensions}.
 *
 * <p>Each takes the columns that {@link SpectralColumns} does, and optionally a constant map of
 * options. It returns a struct of the results and their flags.
 */
public final class LanewiseExtensions implements SparkSessionExtensionsProvider {
  /** Spark calls this. */
  public LanewiseExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    for (SqlOperation operation : SqlOperation.values()) {
      String name = operation.sqlName();
      Function1<Seq<Expression>, Expression> builder =
          arguments -> call(operation, Plans.list(arguments));
      extensions.injectFunction(
          new Tuple3<>(
              new FunctionIdentifier(name),
              new ExpressionInfo(getClass().getName(), name),
              builder));
    }
    extensions.injectPreCBORule(session -> BatchingRule.INSTANCE);
    return BoxedUnit.UNIT;
  }

  private static Expression call(SqlOperation operation, List<Expression> arguments) {
    int matrices = operation.input.columns;
    int required = matrices + (operation == SqlOperation.POWM ? 1 : 0);
    String name = operation.sqlName();
    if (arguments.size() < required || arguments.size() > required + 1) {
      throw new IllegalArgumentException(
          name
              + " takes "
              + required
              + (required == 1 ? " argument" : " arguments")
              + ", and perhaps a map of options");
    }
    Request request = new Request(operation, Map.of());
    if (arguments.size() > required) {
      Expression options = arguments.get(required);
      if (!(options.dataType() instanceof MapType type
          && constant(options, name) instanceof MapData map)) {
        throw new IllegalArgumentException(
            name + " takes its options as in map('components', 'voigt')");
      }
      for (int i = 0; i < map.numElements(); i++) {
        String key = map.keyArray().get(i, type.keyType()).toString().toLowerCase(Locale.ROOT);
        request = request.with(key, String.valueOf(map.valueArray().get(i, type.valueType())));
      }
    }
    if (required > matrices) {
      request = request.with("power", constant(arguments.get(matrices), name));
    }
    List<String> names = List.of("the first argument of " + name, "the second argument of " + name);
    return MatrixFunction.call(request, arguments.subList(0, matrices), names);
  }

  private static Object constant(Expression argument, String function) {
    Object value = argument.foldable() ? argument.eval(InternalRow.empty()) : null;
    if (value == null) {
      throw new IllegalArgumentException(function + " needs a constant, but has " + argument.sql());
    }
    return value;
  }
}
