package dev.lanewise.engine.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lanewise.Backend;
import dev.lanewise.engine.Parity;
import dev.lanewise.internal.batch.TileRowMap;
import dev.lanewise.internal.batch.Transposer;
import dev.lanewise.internal.memory.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("parity")
class TransposerParityTest {
  private static final int COUNT = 37;
  private static final int STRIDE = 48;

  /** Reads all numbers but the second into rows in reverse order, and writes them back in order. */
  private static final class Trip implements Runnable {
    final Object source;
    final Object target;
    private final Object tile;
    private final int size;
    private final Transposer transposer;
    private final TileRowMap reading;
    private final TileRowMap writing;

    Trip(Transposer transposer, int size, boolean floats) {
      this.transposer = transposer;
      this.size = size;
      int length = size * COUNT + 2;
      int room = (size + 1) * STRIDE + transposer.scratch(size, COUNT);
      source = floats ? new float[length] : new double[length];
      target = floats ? new float[length] : new double[length];
      tile = floats ? new float[room] : new double[room];
      IntStream.range(0, length).forEach(i -> Memory.put(source, i, i));
      writing = new TileRowMap(IntStream.range(0, size).map(k -> k * STRIDE).toArray());
      reading =
          new TileRowMap(
              IntStream.range(0, size)
                  .map(k -> k == 1 ? TileRowMap.NONE : (size - 1 - k) * STRIDE)
                  .toArray());
    }

    @Override
    public void run() {
      transposer.toRows(source, 2, tile, 3, reading, COUNT, size * STRIDE);
      transposer.fromRows(tile, 3, target, 1, writing, COUNT, size * STRIDE);
      transposer.copy(target, 1, tile, size * STRIDE + 1, COUNT);
    }

    void check() {
      for (int i = 0; i < size * COUNT; i++) {
        int k = size - 1 - i % size;
        assertEquals(
            Memory.get(target, 1 + i % COUNT), Memory.get(tile, size * STRIDE + 1 + i % COUNT));
        assertEquals(k == 1 ? 0 : 2 + i / size * size + k, Memory.get(target, 1 + i));
      }
    }
  }

  @Test
  void everySizeReachesItsRowsAndComesBack() {
    Parity.check(
        backend -> {
          Transposer transposer = Transposer.of(!backend.equals(Backend.scalar()));
          List<Trip> list = new ArrayList<>();
          for (int size : new int[] {1, 2, 3, 4, 5, 6, 8, 9, 10, 16, 18, 32}) {
            list.add(new Trip(transposer, size, false));
            list.add(new Trip(transposer, size, true));
          }
          list.forEach(Trip::run);
          list.forEach(Trip::check);
          return new Parity.Call(
              () -> list.forEach(Trip::run), list.stream().map(trip -> trip.target).toList());
        });
  }
}
