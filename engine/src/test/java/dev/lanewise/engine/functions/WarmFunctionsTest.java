package dev.lanewise.engine.functions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.matrix.FunctionOperation;
import dev.lanewise.matrix.MatrixFunctions;
import dev.lanewise.testmatrices.internal.Allocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarmFunctionsTest {
  @ParameterizedTest
  @EnumSource(FunctionOperation.class)
  void warmCallsAllocateNothingAndKeepTheirBits(FunctionOperation operation) {
    MatrixFunctions scalar = MatrixFunctions.create(Backend.scalar());
    MatrixFunctions vector = MatrixFunctions.create(Backend.vector()).warmUp(operation);
    assertEquals(0, vector.statistics().problems());
    for (int n : new int[] {3, 8}) {
      FunctionCases cases = new FunctionCases(operation, n, 19);
      assertEquals(0, Allocation.whenWarm(() -> cases.solve(vector)), "order " + n);
    }
    for (int n : new int[] {3, 8, 17, 64}) {
      int count = n < 64 ? 19 : 2;
      assertArrayEquals(
          new FunctionCases(operation, n, count).solve(scalar).results,
          new FunctionCases(operation, n, count).solve(vector).results);
    }
  }
}
