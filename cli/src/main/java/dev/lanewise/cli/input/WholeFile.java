package dev.lanewise.cli.input;

import org.jspecify.annotations.Nullable;

/** The single chunk of a file that has been read whole. */
final class WholeFile<T> implements Chunks<T> {
  private final long[] shape;
  private @Nullable Chunk<T> chunk;

  WholeFile(T problems, long... shape) {
    this.shape = shape;
    chunk = new Chunk<>(problems);
  }

  @Override
  public @Nullable Chunk<T> next() {
    Chunk<T> next = chunk;
    chunk = null;
    return next;
  }

  @Override
  public long[] shape() {
    return shape;
  }
}
