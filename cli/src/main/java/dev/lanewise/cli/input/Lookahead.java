package dev.lanewise.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Chunks of complex elements, read ahead far enough to tell whether there is just one. */
public final class Lookahead implements Chunks<double[]> {
  private final Chunks<double[]> source;
  private final Queue<Chunk<double[]>> ahead = new ArrayDeque<>();
  private int parts;

  /** Reads until the source has ended or shown two elements. */
  public Lookahead(Chunks<double[]> source) throws IOException {
    this.source = source;
    for (Chunk<double[]> chunk; parts <= 2 && (chunk = source.next()) != null; ) {
      ahead.add(chunk);
      parts += chunk.problems().length;
    }
  }

  /** Returns both parts of the only element, unless there are more or none. */
  public Optional<double[]> loneElement() {
    return parts == 2 ? Optional.of(ahead.element().problems()) : Optional.empty();
  }

  @Override
  public @Nullable Chunk<double[]> next() throws IOException {
    return ahead.isEmpty() ? source.next() : ahead.remove();
  }

  @Override
  public long[] shape() {
    return source.shape();
  }
}
