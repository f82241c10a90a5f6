package dev.lanewise.generator;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be translated is an error that names the file, the line and the cause. */
class RefusalTest {
  private static final String SOURCE =
      """
      package samples; import dev.lanewise.internal.kernel.*;
      @Kernel.Floats public class Bad { double kept; static double shared;
        @Kernel(%s) public void run(double[] w, int count) { double sum = 0;
          for (int lane = 0; lane < count; lane += Lane.WIDTH) {
            %s
          }
        }
        static double early(int n) { if (n > 0) { return 1; } return 2; }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ''       # if (w[lane] < 0) { w[lane] = 0; }           # 5 # differs between lanes
          ''       # w[lane] = Math.cos(w[lane]);                # 5 # must be shared
          ''       # w[lane] = (long) w[lane];                   # 5 # cannot convert
          ''       # w[lane] %= 2;                               # 5 # lanes have no REMAINDER
          ''       # long k = 1L << (w[lane] < 0 ? 1L : 2L);     # 5 # shift must be shared
          pass=9,block=96 # w[lane] = 0;                         # 3 # multiple of 64
          ''       # w[w[lane] < 0 ? 0 : 1] = 0;                 # 5 # must be shared
          ''       # w[lane] = (float) w[lane];                  # 5 # the type float
          ''       # w[lane] = kept;                             # 5 # read before
          ''       # w[lane] = shared;                           # 5 # not final
          ''       # w[lane] = (new double[3])[count];           # 5 # must be a constant
          ''       # w[lane] = (new double[3])[3];               # 5 # out of bounds
          ''       # w[lane] = w[lane] < 0 ? sum++ : 0;          # 5 # may not assign
          ''       # w[lane] = w[lane] < 0 ? w[lane]++ : 0;      # 5 # neither may store
          ''       # switch (count) { default: w[lane] = 0; }    # 5 # SWITCH
          ''       # java.util.Arrays.fill(w, 0);                # 5 # for its effect
          ''       # w[lane] = early(count);                     # 8 # return early
          ''       # w[lane] *= 1e-300;                          # 3 # does not fit a float
          chains=2 # sum += w[lane]; w[lane] = sum;              # 3 # do not depend on each other
          chains=2 # if (lane > 3) { w[lane] = 0; }              # 3 # may depend on lane
          pass=9   # if (count > 3) { w[lane] = 0; }             # 3 # straight-line
          """)
  void namesThePlaceAndTheCause(
      String settings, String statement, int line, String cause, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("Bad.java"), SOURCE.formatted(settings, statement));
    Generator generator = new Generator(List.of(folder, GeneratedCodeTest.API.resolve("kernel")));
    String message =
        assertThrows(KernelException.class, () -> generator.generate(true)).getMessage();
    assertTrue(message.contains("Bad.java:" + line + ": ") && message.contains(cause), message);
  }
}
