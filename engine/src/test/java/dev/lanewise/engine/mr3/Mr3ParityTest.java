package dev.lanewise.engine.mr3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class Mr3ParityTest {
  @Test
  void lanesGiveTheScalarBitsOnEveryJdk() {
    double[] scalar = Results.of(Backend.scalar(), 23);
    assertArrayEquals(scalar, Results.of(Backend.vector(), 23));
    assertEquals(-651596389, Arrays.hashCode(scalar));
  }
}
