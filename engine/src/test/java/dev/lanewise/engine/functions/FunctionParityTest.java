package dev.lanewise.engine.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.engine.Parity;
import dev.lanewise.matrix.FunctionOperation;
import dev.lanewise.matrix.MatrixFunctions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("parity")
class FunctionParityTest {
  @Test
  void compiledLanesGiveTheScalarBits() {
    assertEquals("ec1c327393c6ebf0", Parity.check(calls(false, 3, 5)));
  }

  /** From order 17 on, sums come in several runs, and complex scalar code multiplies by rows. */
  @ParameterizedTest
  @CsvSource({"1,false", "2,false", "4,false", "2,true", "3,true", "4,true", "6,false", "17,false"})
  @Tag("sweep")
  void soDoTheyAtOtherOrdersAndInFloats(int order, boolean floats) {
    Parity.check(calls(floats, order));
  }

  private static Function<Backend, Parity.Call> calls(boolean floats, int... orders) {
    return backend -> {
      MatrixFunctions functions = MatrixFunctions.create(backend);
      List<FunctionCases> cases = new ArrayList<>();
      for (FunctionOperation operation : FunctionOperation.values()) {
        for (int n : orders) {
          cases.add(new FunctionCases(operation, n, floats));
        }
      }
      return new Parity.Call(
          () -> {
            for (int i = 0; i < cases.size(); i++) {
              cases.get(i).solve(functions);
            }
          },
          cases.stream().flatMap(c -> c.results.stream()).toList());
    };
  }
}
