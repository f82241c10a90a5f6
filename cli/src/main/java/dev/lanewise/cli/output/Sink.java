package dev.lanewise.cli.output;

import dev.lanewise.cli.solve.ChunkResults;
import java.io.IOException;
import java.util.List;

/** Takes the results of a file's problems in their order. */
public interface Sink {
  /** Takes the next results. */
  void write(ChunkResults results) throws IOException;

  /** Takes the next results with the labels of their rows, which most sinks have no place for. */
  default void write(ChunkResults results, List<List<String>> labels) throws IOException {
    write(results);
  }

  /** Completes the output, given the axes along which the problems lie. */
  void finish(long[] leading) throws IOException;
}
