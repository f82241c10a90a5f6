package dev.lanewise.spark;

import dev.lanewise.Backend;
import dev.lanewise.matrix.Accuracy;
import dev.lanewise.matrix.SpectralSolver;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operation with its options, as SQL names them. The constructor refuses bad ones. */
record Request(SqlOperation operation, Map<String, String> options) implements Serializable {
  Request {
    options = Map.copyOf(options);
    options.forEach(
        (key, value) -> {
          if (!operation.options().contains(key)) {
            throw new IllegalArgumentException(
                operation.sqlName()
                    + " has no option '"
                    + key
                    + "', but only "
                    + operation.options());
          }
          if (!isValid(key, value)) {
            throw new IllegalArgumentException("the option " + key + " cannot be '" + value + "'");
          }
        });
  }

  private static boolean isValid(String key, String value) {
    return switch (key) {
      case "accuracy" -> value.matches("default|high");
      case "width" -> value.matches("[1-9]\\d{0,8}");
      case "power" -> Double.isFinite(Double.parseDouble(value));
      case "components" -> TensorComponents.isValid(value);
      default -> value.matches("true|false");
    };
  }

  Request with(String key, Object value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(key, value.toString().toLowerCase(Locale.ROOT));
    return new Request(operation, more);
  }

  /** Returns the number of columns of a matrix in a flat array, or 0 if it is square. */
  int width() {
    return Integer.parseInt(options.getOrDefault("width", "0"));
  }

  @Nullable String components() {
    return options.get("components");
  }

  double power() {
    return Double.parseDouble(options.getOrDefault("power", "1"));
  }

  Backend backend() {
    return "true".equals(options.get("vector")) ? Backend.vector() : Backend.best();
  }

  SpectralSolver solver() {
    return SpectralSolver.create(backend())
        .withAccuracy("high".equals(options.get("accuracy")) ? Accuracy.HIGH : Accuracy.DEFAULT)
        .withProperFactors("true".equals(options.get("proper")));
  }
}
