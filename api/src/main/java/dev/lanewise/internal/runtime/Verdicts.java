package dev.lanewise.internal.runtime;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on one operation, which all solvers in the JVM share. Shapes that are likely to need
 * the same kernels form a class, and have one verdict.
 */
public final class Verdicts {
  private static final Map<String, Verdicts> BY_OPERATION = new ConcurrentHashMap<>();

  /** The largest number of rows or columns in each class but the last. */
  private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 24, 32, 48, 64, 128, 256};

  /** The most problems in each class but the last. Few problems fill fewer vectors and chains. */
  private static final int[] COUNTS = {1, 3, 7, 15, 63};

  /** After lanes have kept allocating on this many shapes, the others are unlikely to do better. */
  private static final int MOST_BOXED = 2;

  private final String operation;
  private final AtomicReferenceArray<@Nullable Verdict> classes =
      new AtomicReferenceArray<>((SIZES.length + 1) * (SIZES.length + 1) * (COUNTS.length + 1));
  private final Verdict everyShape = new Verdict("other shapes");
  private int boxed;
  private @Nullable String doubt;

  private Verdicts(String operation) {
    this.operation = operation;
  }

  /** Returns the verdicts on the operation of this name. */
  public static Verdicts of(String operation) {
    return BY_OPERATION.computeIfAbsent(operation, Verdicts::new);
  }

  /** Returns the operations that have been met so far. */
  public static Collection<Verdicts> all() {
    return BY_OPERATION.values();
  }

  /** Returns the operation's name. */
  public String operation() {
    return operation;
  }

  /** Returns the verdicts so far, from small shapes to large. */
  public List<Verdict> list() {
    return IntStream.rangeClosed(0, classes.length())
        .mapToObj(i -> i < classes.length() ? classes.get(i) : warmedUp())
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the verdict that holds for a shape. After a warm-up this allocates nothing. */
  public Verdict find(int rows, int columns, int count) {
    Verdict verdict = classes.get(index(rows, columns, count));
    return verdict != null ? verdict : everyShape.lanes() ? everyShape : own(rows, columns, count);
  }

  /** Returns the verdict on a shape's class alone, which starts from that of a warm-up. */
  public synchronized Verdict own(int rows, int columns, int count) {
    int index = index(rows, columns, count);
    Verdict verdict = classes.get(index);
    if (verdict == null) {
      String size =
          rows * (long) columns == 1
              ? ""
              : range(SIZES, rows) + " x " + range(SIZES, columns) + ", ";
      verdict = new Verdict(size + range(COUNTS, count) + " at a time");
      if (everyShape.lanes()) {
        verdict.accept(everyShape.reason(), true);
      } else if (doubt != null) {
        verdict.reject(doubt);
      }
      classes.set(index, verdict);
    }
    return verdict;
  }

  /** Turns every shape to lanes, after a warm-up. */
  public synchronized void acceptAll(String why) {
    everyShape.accept(why, true);
    list().forEach(verdict -> verdict.accept(why, true));
  }

  /** Makes shapes that are not yet met start as if a trial had failed, after a warm-up has. */
  public synchronized void doubtAll(String why) {
    doubt = why;
  }

  /** Notes that the lanes never stopped allocating in a trial. */
  public synchronized void noteBoxing(String why) {
    if (++boxed >= MOST_BOXED) {
      doubtAll("on other shapes, " + why);
    }
  }

  private @Nullable Verdict warmedUp() {
    return everyShape.lanes() ? everyShape : null;
  }

  private static int index(int rows, int columns, int count) {
    int size = classOf(SIZES, rows) * (SIZES.length + 1) + classOf(SIZES, columns);
    return size * (COUNTS.length + 1) + classOf(COUNTS, count);
  }

  private static int classOf(int[] limits, int value) {
    int i = 0;
    while (i < limits.length && value > limits[i]) {
      i++;
    }
    return i;
  }

  private static String range(int[] limits, int value) {
    int i = classOf(limits, value);
    int least = i == 0 ? 1 : limits[i - 1] + 1;
    return least + (i == limits.length ? "+" : least == limits[i] ? "" : "-" + limits[i]);
  }
}
