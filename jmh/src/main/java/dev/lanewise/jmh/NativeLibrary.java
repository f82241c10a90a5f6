package dev.lanewise.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Compiles a C or C++ resource for this processor, once, and loads it. */
final class NativeLibrary {
  /** The environment variable that names another LAPACK library than Debian's serial OpenBLAS. */
  private static final String LAPACK_VARIABLE = "LANEWISE_LAPACK";

  private static final String OPTIONS =
      "-O3 -march=native -DNDEBUG -fno-math-errno -shared -fPIC -Wl,-z,defs -I/usr/include/eigen3";

  /** What a compiler says of a missing library, and how to get that. */
  private static final Map<String, String> REMEDIES =
      Map.of(
          "Eigen/\\w+'?:? (file not found|No such file)",
          "install Eigen: apt-get install libeigen3-dev",
          "undefined reference to .\\w+_'",
          "install LAPACK: apt-get install libopenblas0-serial, or set " + LAPACK_VARIABLE,
          "cannot find -lmvec|undefined reference to ._ZGV",
          "libmvec needs x86-64 and glibc 2.35 or later: apt-get install libc6-dev");

  private NativeLibrary() {}

  /** Returns the {@code SymbolLookup} of a file, whose name may be followed by compiler options. */
  static Object load(Class<?> owner, String fileAndOptions) {
    List<String> words = List.of(fileAndOptions.split(" ", -1));
    String file = words.get(0);
    try (InputStream resource = owner.getResourceAsStream(file)) {
      if (resource == null) {
        throw new IllegalArgumentException("no resource " + file + " beside " + owner.getName());
      }
      String source = new String(resource.readAllBytes(), UTF_8);
      List<String> command = command(file.endsWith(".cpp"));
      command.addAll(words.subList(1, words.size()));
      String key = command + Machine.features() + source;
      Path library = Machine.cache().resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".so");
      if (!Files.exists(library)) {
        compile(command, source, library);
      }
      return Foreign.open(library);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot build " + file, e);
    }
  }

  /** Clang builds Eigen far sooner than g++ does. */
  private static List<String> command(boolean cpp) {
    String compiler =
        (cpp ? find("clang++").or(() -> find("c++")) : find("cc"))
            .orElseThrow(
                () ->
                    new MissingPeerException(
                        "install a compiler: apt-get install " + (cpp ? "clang" : "gcc")));
    List<String> command = new ArrayList<>(List.of(compiler));
    command.addAll(List.of(OPTIONS.split(" ", -1)));
    command.addAll(cpp ? List.of("-std=c++17", "-x", "c++") : List.of("-x", "c"));
    command.addAll(List.of("-", "-x", "none", "-lm"));
    Path lapack = lapack();
    if (Files.exists(lapack)) {
      command.addAll(List.of(lapack.toString(), "-Wl,-rpath," + lapack.getParent()));
    }
    return command;
  }

  private static Optional<String> find(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst();
  }

  private static void compile(List<String> command, String source, Path library)
      throws IOException {
    Path input = Files.writeString(Files.createTempFile("lanewise-peer", ".txt"), source);
    Path draft = Files.createTempFile(library.getParent(), "draft", ".so");
    try {
      command.addAll(List.of("-o", draft.toString()));
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("LC_ALL", "C");
      Process compiler = builder.redirectInput(input.toFile()).start();
      String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
      if (compiler.onExit().join().exitValue() != 0) {
        REMEDIES.forEach(
            (symptom, remedy) -> {
              if (messages.matches("(?s).*(" + symptom + ").*")) {
                throw new MissingPeerException(remedy);
              }
            });
        throw new IOException(messages);
      }
      Files.move(draft, library, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.delete(input);
      Files.deleteIfExists(draft);
    }
  }

  private static Path lapack() {
    String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
    String debian = "/usr/lib/" + machine + "-linux-gnu/openblas-serial/libopenblas.so.0";
    return Path.of(System.getenv().getOrDefault(LAPACK_VARIABLE, debian)).toAbsolutePath();
  }
}
