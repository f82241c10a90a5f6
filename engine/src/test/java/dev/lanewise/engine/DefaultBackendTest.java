package dev.lanewise.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.Backend;
import dev.lanewise.internal.call.LaneGate;
import dev.lanewise.internal.call.Samples;
import dev.lanewise.internal.call.Shape;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The gate's decisions, on made-up operations whose lanes are plainly better or worse. */
@Timeout(120)
class DefaultBackendTest {
  private static final long MILLI = 1_000_000;

  private final String name = UUID.randomUUID().toString();
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private double sum;
  private volatile Object garbage;

  /** Other tests may have left trials, whose thread would take these too. */
  @BeforeEach
  void awaitOtherTrials() throws InterruptedException {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("lanewise-compiler")) {
        thread.join();
      }
    }
  }

  private void work(int steps) {
    for (int i = 0; i < steps; i++) {
      sum = Math.sqrt(sum + i);
    }
  }

  private Samples samples(Runnable lanes) {
    return (backend, shape, hard) -> {
      threads.add(Thread.currentThread());
      return backend.isVector() ? lanes : () -> work(2000);
    };
  }

  private LaneGate gate(Runnable lanes, Executor executor) {
    return new LaneGate(Backend.best(), name, samples(lanes), executor);
  }

  private Backend.Route route() {
    return Backend.best().routes().stream()
        .filter(r -> r.operation().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Meets enough work for a trial, and returns its verdict. */
  private Backend.Route trial(LaneGate gate) throws InterruptedException {
    assertFalse(gate.enter(3, 3, 100, 100 * MILLI));
    while (route().reason().contains("being compiled")) {
      Thread.sleep(5);
    }
    return route();
  }

  @Test
  void fasterLanesAreCompiledElsewhereAndServeEverySolverOfThatShape() throws Exception {
    assertTrue(trial(gate(() -> {}, null)).lanes());
    Thread compiler = threads.iterator().next();
    assertEquals(Set.of(compiler), threads);
    assertTrue(compiler.isDaemon() && !compiler.equals(Thread.currentThread()));
    compiler.join();
    LaneGate another = gate(() -> {}, null);
    assertTrue(another.enter(3, 3, 5000, 1));
    assertEquals("3 x 3, 64+ at a time", route().shapes());
    assertFalse(another.enter(4, 4, 100, 1));
    assertFalse(another.enter(3, 3, 2, 1));
  }

  @Test
  void theWorkOfShortLivedSolversAddsUp() throws Exception {
    for (int i = 0; i < 9; i++) {
      assertFalse(gate(() -> {}, null).enter(3, 3, 100, MILLI));
    }
    assertTrue(route().reason().startsWith("too little work") && threads.isEmpty());
    gate(() -> {}, null).enter(3, 3, 100, MILLI);
    awaitOtherTrials();
    assertTrue(route().lanes());
  }

  @Test
  void lanesThatKeepAllocatingAreRefusedHoweverFast() throws Exception {
    Backend.Route route = trial(gate(() -> garbage = new byte[64], null));
    assertTrue(
        !route.lanes() && route.reason().contains("allocating") && garbage != null,
        route::toString);
  }

  @Test
  void slowerLanesAreTriedThreeTimesAtMost() throws Exception {
    AtomicInteger trials = new AtomicInteger();
    LaneGate gate =
        gate(
            () -> work(40_000),
            task -> {
              trials.incrementAndGet();
              new Thread(task).start();
            });
    for (int i = 0; i < 1000; i++) {
      assertFalse(trial(gate).lanes());
    }
    assertEquals(3, trials.get());
    assertFalse(gate.enter(3, 3, 100, Long.MAX_VALUE));
  }

  @Test
  void aTrialThatThrowsLeavesScalarCode() throws Exception {
    Backend.Route route =
        trial(
            gate(
                () -> {
                  throw new LinkageError("broken");
                },
                null));
    assertTrue(!route.lanes() && route.reason().contains("broken"), route::toString);
  }

  @Test
  void theCallersExecutorRunsTheTrialAndIsAskedAgainIfItDropsIt() throws Exception {
    assertFalse(gate(() -> {}, task -> {}).enter(3, 3, 100, 100 * MILLI));
    LaneGate gate = gate(() -> {}, task -> new Thread(task, "mine").start());
    gate.enter(3, 3, 100, 400 * MILLI);
    assertTrue(trial(gate).lanes());
    assertEquals(List.of("mine"), threads.stream().map(Thread::getName).toList());
  }

  @Test
  void withoutAThreadCallersCompileOnceTheWorkRepaysIt() {
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    assertCallersCompile(gate(() -> {}, full), 2);
    assertCallersCompile(gate(() -> {}, Runnable::run), 3);
    System.setProperty("lanewise.compile.background", "false");
    try {
      assertCallersCompile(gate(() -> {}, null), 4);
    } finally {
      System.clearProperty("lanewise.compile.background");
    }
  }

  private void assertCallersCompile(LaneGate gate, int n) {
    assertFalse(gate.enter(n, n, 100, 20 * MILLI));
    assertTrue(gate.enter(n, n, 100, 600 * MILLI));
    assertEquals(Set.of(), threads);
  }

  @Test
  void aChunkThatBoxesSendsCallersBackUntilANewTrialHasPassed() throws Exception {
    LaneGate gate = gate(() -> {}, null);
    assertTrue(trial(gate).lanes());
    assertTrue(gate.enter(3, 3, 100, MILLI / 10));
    Thread.sleep(5);
    gate.leave();
    assertTrue(gate.enter(3, 3, 100, MILLI / 10), "being late alone is no sign");
    garbage = new byte[1 << 20];
    Thread.sleep(5);
    gate.leave();
    assertFalse(route().lanes());
    assertTrue(trial(gate).lanes());
  }

  @Test
  void aJobTurnsToLanesOnlyIfItIsLongEnough() {
    double[] share = {0.1};
    Backend job = Backend.bestForJob(() -> share[0], 4);
    LaneGate gate = new LaneGate(job, name, samples(() -> {}), null);
    assertFalse(gate.enter(3, 3, 100, 300 * MILLI), "0.75 s for each thread");
    share[0] = Double.NaN;
    assertFalse(gate.enter(3, 3, 100, 300 * MILLI), "0.3 s, if half is done");
    share[0] = 0.125;
    gate.enter(3, 3, 100, 300 * MILLI);
    assertTrue(gate.enter(3, 3, 100, 1) && threads.isEmpty(), "1.8 s, and no trial");
    assertThrows(IllegalArgumentException.class, () -> Backend.bestForJob(() -> 1, 0));
  }

  @Test
  void aWarmUpOpensEveryShapeIfLanesAreFaster() {
    List<Shape> shapes = List.of(new Shape(3, 3, 100));
    gate(() -> work(40_000), null).warmUp(shapes);
    assertFalse(gate(() -> {}, null).enter(3, 3, 100, 100 * MILLI));
    assertTrue(route().reason().startsWith("in a warm-up"));
    gate(() -> {}, null).warmUp(shapes);
    assertTrue(gate(() -> {}, null).enter(3, 3, 100, 1) && gate(() -> {}, null).enter(9, 7, 2, 1));
    assertEquals(Set.of(Thread.currentThread()), threads);
  }

  @Test
  void theOtherBackendsMakeNoChoice() {
    assertTrue(new LaneGate(Backend.vector(), name, samples(() -> {}), null).enter(3, 3, 1, 1));
    LaneGate scalar = new LaneGate(Backend.scalar(), name, samples(() -> {}), null);
    assertFalse(scalar.enter(3, 3, 100, Long.MAX_VALUE));
    assertEquals(List.of(), Backend.vector().routes());
  }
}
