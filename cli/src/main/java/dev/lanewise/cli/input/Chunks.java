package dev.lanewise.cli.input;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's problems, a bounded number at a time. Even an empty batch has one chunk. */
public interface Chunks<T> {
  /** Returns the next chunk, or null after the last. */
  @Nullable Chunk<T> next() throws IOException;

  /**
   * Returns the axes along which the problems lie: none for a single matrix. The length of a text
   * is known only once it has been read.
   */
  long[] shape();

  /**
   * Consecutive problems.
   *
   * @param lines the line of each problem, or nothing if problems are not lines
   * @param labels the labels of each problem, or nothing if they have none
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Chunk<T>(T problems, long[] lines, List<List<String>> labels) {
    Chunk(T problems) {
      this(problems, new long[0], List.of());
    }
  }
}
