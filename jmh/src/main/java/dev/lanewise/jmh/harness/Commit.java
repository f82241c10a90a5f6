package dev.lanewise.jmh.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanewise.jmh.Machine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The library as it was at a commit, built once, on which today's benchmarks can run. */
record Commit(String name, String libraryPath) {
  /** Builds a revision of the repository at {@code root}, unless that was done before. */
  static Commit build(Path root, String revision) throws IOException {
    String hash =
        run(root, "git", "rev-parse", "--verify", "--end-of-options", revision + "^{commit}");
    Path tree = Files.createDirectories(Machine.cache().resolve(hash));
    Path classPath = tree.resolve("classpath");
    if (!Files.exists(classPath)) {
      System.err.println("bench: building " + revision);
      run(root, "git", "archive", "-o", tree.resolve("source.tar").toString(), hash);
      run(tree, "tar", "-xf", "source.tar");
      String maven =
          "mvn -B -q -pl engine -am compile dependency:build-classpath -DincludeScope=runtime"
              + " -Dmdep.outputFile=target/classpath";
      run(tree, maven.split(" ", -1));
      Path engine = tree.resolve("engine/target");
      String others = Files.readString(engine.resolve("classpath")).strip();
      Files.writeString(classPath, engine.resolve("classes") + File.pathSeparator + others);
    }
    return new Commit(hash.substring(0, 7), Files.readString(classPath));
  }

  /** Returns a class path with this commit's library in place of today's. */
  String replaceIn(String classPath) {
    StringBuilder path = new StringBuilder(libraryPath);
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      boolean library =
          Files.exists(Path.of(entry, "dev/lanewise/Backend.class"))
              || Files.exists(Path.of(entry, "dev/lanewise/engine"));
      path.append(library ? "" : File.pathSeparator + entry);
    }
    return path.toString();
  }

  private static String run(Path folder, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
    return output;
  }
}
