package dev.lanewise.internal.mr3;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Family;
import dev.lanewise.testmatrices.internal.StCollection;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A named tridiagonal or bidiagonal. */
record Problem(String name, Bands bands, boolean bidiagonal) {
  static Problem of(Family family, int n, long seed, boolean bidiagonal) {
    Bands bands = bidiagonal ? family.bidiagonal(n, seed) : family.tridiagonal(n, seed);
    return new Problem(family + " " + n + " #" + seed, bands, bidiagonal);
  }

  static Stream<Problem> collection(boolean bidiagonal) {
    return (bidiagonal ? StCollection.bidiagonals() : StCollection.tridiagonals())
        .stream()
            .map(file -> new Problem("" + file.getFileName(), StCollection.read(file), bidiagonal));
  }

  /** Like the paper's test sets: a matrix of some family, two times in three glued to itself. */
  static Problem synthetic(int seed, int largestBase, boolean bidiagonal) {
    SplittableRandom random = new SplittableRandom(seed);
    Family family = Family.values()[seed % Family.values().length];
    Problem base = of(family, random.nextInt(2, largestBase + 1), seed, bidiagonal);
    int copies = random.nextInt(3) == 0 ? 1 : random.nextInt(2, 6);
    return base.glued(copies, Math.scalb(random.nextDouble(1, 2), random.nextInt(-56, 0)));
  }

  /**
   * A diagonal that falls and rises in {@code period} rows, so far-apart rows share eigenvalues.
   */
  static Problem zigzag(int n, int period, boolean bidiagonal) {
    double[] d = new double[n];
    double[] e = new double[n - 1];
    Arrays.setAll(d, i -> Math.abs(i % period - period / 2) + 1);
    Arrays.fill(e, 1);
    return new Problem("zigzag " + n + " by " + period, Bands.of(d, e), bidiagonal);
  }

  /** Joins copies of this matrix by a multiple of its largest off-diagonal entry. */
  Problem glued(int copies, double share) {
    int n = order();
    double glue = share * Arrays.stream(e()).map(Math::abs).max().orElse(1);
    double[] d = new double[n * copies];
    double[] e = new double[n * copies - 1];
    Arrays.setAll(d, i -> d()[i % n]);
    Arrays.setAll(e, i -> i % n == n - 1 ? glue : e()[i % n]);
    return new Problem(name + " x" + copies, Bands.of(d, e), bidiagonal);
  }

  /** Draws each entry from a few awkward sizes, so that zeros, ties and huge ratios abound. */
  static Problem awkward(int seed, int largest, boolean bidiagonal) {
    double[][] palettes = {
      {0, 1, 1, 1, 2},
      {1, 1, 1e-8, 1e-16, 0},
      {1, 2, 0.5},
      {1, 1e-15, 1 + 1e-15, 1e-14},
      {1e300, 1e-300, 1, 1e150, 1e-150, 0},
      {1e-300, 1e-290, 3e-300},
      {1e300, 1e290, 3e299},
      {1, 1e-30, 1e-60, 1e-100},
      {1, 1e3, 1e-3}
    };
    SplittableRandom random = new SplittableRandom(seed);
    double[] palette = palettes[seed % palettes.length];
    int n = random.nextInt(1, largest + 1);
    double[] entries = new double[2 * n - 1];
    boolean signed = random.nextBoolean();
    Arrays.setAll(
        entries,
        i -> palette[random.nextInt(palette.length)] * (signed && random.nextBoolean() ? -1 : 1));
    Bands bands = Bands.of(Arrays.copyOf(entries, n), Arrays.copyOfRange(entries, n, 2 * n - 1));
    return new Problem("awkward #" + seed, bands, bidiagonal);
  }

  int order() {
    return bands.order();
  }

  double[] d() {
    return bands.diagonal();
  }

  double[] e() {
    return bands.offDiagonal();
  }

  @Override
  public String toString() {
    return (bidiagonal ? "bidiagonal " : "tridiagonal ") + name;
  }
}
