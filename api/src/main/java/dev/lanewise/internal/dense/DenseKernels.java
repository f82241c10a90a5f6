package dev.lanewise.internal.dense;

/**
 * The steps that have a scalar and a lane twin. A step that takes the array, or a {@code group},
 * which is the start of a record, works on one group; the others work on all groups in flight.
 *
 * <p>A lane goes through the steps that its neighbours need as exact identities, which can change
 * nothing but the sign of a zero. No step looks at that sign, and every result drops it.
 */
public interface DenseKernels {
  /** Returns the number of problems in a group. */
  int width();

  /** Returns the index below {@link #width} at which cells are fastest, and may overwrite some. */
  int fastestStart(double[] w, long entries);

  /** Fills one cell from {@code count} numbers that lie {@code gap} apart, repeating the last. */
  void gather(double[] source, int from, int gap, int count, double[] w, int to);

  /** Copies one cell. */
  void copy(double[] w, int from, int to);

  /** See {@link Scaling#scale}. */
  void scale(double[] w, int from, int to, int unscale);

  /** See {@link Householder#generate}. */
  void generate(double[] w, int v, int step, int length, int tau, int beta);

  /** See {@link Householder#reflect}. */
  void reflect(
      double[] w, int v, int step, int length, int tau, int y, int yStep, int gap, int count);

  /** See {@link Householder#reflectBothSides}. */
  void reflectBothSides(double[] w, int v, int length, int tau, int scratch);

  /** See {@link Deflation#deflate}. */
  int deflate(Workspace space, int last);

  /** One sweep: see {@link Shift#choose} and {@link Chase}. */
  int chase(Workspace space, int last, int log);

  /** See {@link Plane#solve}. */
  boolean solvePlane(Workspace space, int pp, int pq, int qp, int qq, int rotations);

  /** See {@link Plane#turn}. */
  void turn(Workspace space, int p, int q, int rotation);

  /** See {@link Plane#turnBlock}. */
  void turnBlock(Workspace space, int pp, int pq, int qq, int rotation);

  /** See {@link Isolation#isolate}. */
  void isolate(Workspace space, int rotations);

  /** See {@link Ranking#rank}. */
  void rank(Workspace space, int group);

  /** See {@link Strip#identity}. */
  void identity(double[] w, int strip, int rows, int first);

  /** See {@link Strip#rotate}. */
  void rotate(double[] w, int strip, int first, int last, int log, int step);

  /** See {@link Strip#reflectTwice}. */
  void reflectTwice(double[] w, int u, int v, int step, int length, int taus, int y);

  /** See {@link Strip#normalize}. */
  void normalize(double[] w, int y, int length, int sign);

  /** See {@link Strip#flip}. */
  void flip(double[] w, int sign, int d);
}
