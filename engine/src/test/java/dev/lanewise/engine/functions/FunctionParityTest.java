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

@Tag("parity")
class FunctionParityTest {
  @Test
  void compiledLanesGiveTheScalarBits() {
    assertEquals("e3d20b1de3c2c059", Parity.check(calls(false, 3, 5)));
  }

  @Test
  @Tag("sweep")
  void soDoTheyAtEveryFixedOrderAndInFloats() {
    Parity.check(calls(false, 1, 2, 4, 6, 8));
    Parity.check(calls(true, 2, 3, 4));
  }

  /** Sums come in several runs, and scalar code multiplies by rows. */
  @Test
  @Tag("sweep")
  void soDoTheyAtLargeOrders() {
    Parity.check(calls(false, 13, 17, 33));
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
