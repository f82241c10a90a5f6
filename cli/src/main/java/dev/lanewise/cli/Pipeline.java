package dev.lanewise.cli;

import dev.lanewise.cli.input.Chunks.Chunk;
import dev.lanewise.cli.input.SecondFile;
import dev.lanewise.cli.output.Outputs;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.solve.ChunkResults;
import dev.lanewise.cli.solve.Workers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads one chunk ahead of the solver and writes one behind it, so memory stays bounded. */
record Pipeline(
    String name,
    Workers workers,
    Outputs outputs,
    Tally tally,
    DoubleConsumer beforeChunk,
    @Nullable SecondFile second) {
  /** Runs a job to its end, or until nobody takes its results. */
  <T> void run(Job<T> job, DoubleSupplier progress, Runnable afterChunk) {
    Future<Boolean> written = null;
    Optional<Chunk<T>> chunk = read(job);
    while (chunk.isPresent()) {
      beforeChunk.accept(progress.getAsDouble());
      Future<Optional<Chunk<T>>> next = workers.start(() -> read(job));
      ChunkResults results = job.solver().apply(chunk.get().problems());
      tally.add(results.flags(), chunk.get().lines());
      List<List<String>> labels = chunk.get().labels();
      chunk = Workers.await(next);
      afterChunk.run();
      if (written != null && !Workers.await(written)) {
        return;
      }
      written = workers.start(() -> outputs.write(results, labels));
    }
    if (written == null || Workers.await(written)) {
      if (second != null) {
        second.finish(job.chunks().shape());
      }
      outputs.commit(job.chunks().shape());
    }
  }

  private <T> Optional<Chunk<T>> read(Job<T> job) {
    try {
      return Optional.ofNullable(job.chunks().next());
    } catch (IOException e) {
      throw new Refusal(name, e);
    }
  }
}
