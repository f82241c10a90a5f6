package dev.lanewise.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles every form of the sample kernels, and runs it against their source. */
class GeneratedCodeTest {
  static final Path API = Path.of("../api/src/main/java/dev/lanewise/internal");
  private static final int ROW = 320;
  private static final double[] SPECIAL = {
    0, -0.0, 1, -1, Double.MIN_VALUE, Double.MAX_VALUE, 1e-40, 3e38, 1 / 0.0, -1 / 0.0, Double.NaN
  };

  private static ClassLoader loader;

  @BeforeAll
  static void generateAndCompile(@TempDir Path folder) throws Exception {
    Path samples = Path.of("src/test/resources/samples");
    List<Path> inputs = List.of(samples, API.resolve("kernel"), API.resolve("arithmetic"));
    Map<String, String> classes = new Generator(inputs).generate(false);
    classes.putAll(new Generator(inputs).generate(true));
    Generator.save(classes, folder);
    List<String> command = new ArrayList<>(List.of("--add-modules", "jdk.incubator.vector"));
    command.addAll(List.of("-encoding", "UTF-8", "-proc:none", "-d", folder.toString()));
    try (Stream<Path> files = Stream.concat(Files.walk(folder), Files.walk(samples))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(command::add);
    }
    for (String name : "kernel/Kernel kernel/Lane runtime/Jvm".split(" ")) {
      command.add(API.resolve(name + ".java").toString());
    }
    for (String name : List.of("Fused", "ErrorFree", "Exponents")) {
      command.add(API.resolve("arithmetic/" + name + ".java").toString());
    }
    for (String name : List.of("Lanes", "Alignment")) {
      command.add("../engine/src/main/java/dev/lanewise/engine/lanes/" + name + ".java");
    }
    String[] arguments = command.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arithmetic",
        "choices",
        "recurrence",
        "untilAllAreDone",
        "fixedOrder",
        "callsAnother"
      })
  void everyFormAgreesWithTheSource(String kernel) throws Exception {
    for (int count : new int[] {16, 48, 128, 304}) {
      double[] input = input(count, true);
      double[] expected = run(create("Samples"), kernel, input.clone(), count);
      assertFalse(Arrays.equals(input, expected));
      assertArrayEquals(expected, run(create("UnrolledSamples"), kernel, input.clone(), count));
      assertArrayEquals(expected, run(lanes("Samples"), kernel, input.clone(), count));
      assertArrayEquals(
          run(create("FloatSamples"), kernel, narrow(input), count),
          run(lanes("FloatSamples"), kernel, narrow(input), count));

      double[] plain = input(count, false);
      float[] actual = run(create("FloatSamples"), kernel, narrow(plain), count);
      run(create("Samples"), kernel, plain, count);
      // Row 12 holds bit patterns, which depend on the format.
      for (int i = 0; i < 12 * ROW; i++) {
        assertEquals(plain[i], actual[i], 1e-4 * (1 + Math.abs(plain[i])));
      }
    }
  }

  private static double[] input(int seed, boolean special) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] w = new double[16 * ROW];
    Arrays.setAll(
        w,
        i ->
            special && i < 8 * ROW && random.nextInt(5) == 0
                ? SPECIAL[random.nextInt(SPECIAL.length)]
                : special ? random.nextDouble(-3, 3) : (float) random.nextDouble(-1.5, 1.5));
    return w;
  }

  private static float[] narrow(double[] w) {
    float[] floats = new float[w.length];
    for (int i = 0; i < w.length; i++) {
      floats[i] = (float) w[i];
    }
    return floats;
  }

  private static Object create(String name) throws Exception {
    return loader.loadClass("samples." + name).getConstructor().newInstance();
  }

  private static Object lanes(String name) throws Exception {
    return loader
        .loadClass("dev.lanewise.engine.generated.LaneKernels")
        .getMethod("create", Class.class)
        .invoke(null, loader.loadClass("samples." + name));
  }

  private static <T> T run(Object kernels, String name, T w, int count) throws Exception {
    var method = kernels.getClass().getDeclaredMethod(name, w.getClass(), int.class);
    method.setAccessible(true);
    method.invoke(kernels, w, count);
    return w;
  }
}
