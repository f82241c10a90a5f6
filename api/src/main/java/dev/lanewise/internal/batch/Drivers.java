package dev.lanewise.internal.batch;

import dev.lanewise.Backend;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * What every entry class holds: a backend, threads, counters, and a driver for each operation, made
 * on first use.
 *
 * @param <O> the class's operations
 */
public final class Drivers<O extends Enum<O>> {
  private final Class<O> type;
  private final Function<O, Operation> operations;
  private final Backend backend;
  private final Threads threads;
  private final Counters counters = new Counters();
  private final Map<O, Driver> drivers;

  /** Makes drivers that work on the calling thread alone. */
  public Drivers(Class<O> type, Function<O, Operation> operations, Backend backend) {
    this(type, operations, backend, Threads.of(1));
  }

  /** Makes drivers that work on the given threads. */
  public Drivers(
      Class<O> type, Function<O, Operation> operations, Backend backend, Threads threads) {
    this.type = type;
    this.operations = operations;
    this.backend = Objects.requireNonNull(backend, "backend");
    this.threads = threads;
    drivers = new EnumMap<>(type);
  }

  /** Returns new drivers with other threads. */
  public Drivers<O> with(Threads otherThreads) {
    return new Drivers<>(type, operations, backend, otherThreads);
  }

  /** Returns new drivers whose operations follow other options. */
  public Drivers<O> with(Function<O, Operation> otherOperations) {
    return new Drivers<>(type, otherOperations, backend, threads);
  }

  public Backend backend() {
    return backend;
  }

  public Counters counters() {
    return counters;
  }

  /** Begins a call of an operation. */
  public Driver call(O operation) {
    Driver driver = drivers.get(operation);
    if (driver == null) {
      Objects.requireNonNull(operation, "operation");
      driver = new Driver(operations.apply(operation), backend, threads, counters);
      drivers.put(operation, driver);
    }
    return driver.begin();
  }

  /** Warms up the given operations, or all if none is given. */
  public void warmUp(O[] chosen) {
    for (O operation : chosen.length == 0 ? type.getEnumConstants() : chosen) {
      SampleCalls.warmUp(operations.apply(Objects.requireNonNull(operation, "operation")), backend);
    }
  }
}
