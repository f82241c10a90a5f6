package dev.lanewise.internal.dense;

/** The steps for one problem at a time. */
final class ScalarDenseKernels implements DenseKernels {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public int fastestStart(double[] w, long entries) {
    return 0;
  }

  @Override
  public void gather(double[] source, int from, int gap, int count, double[] w, int to) {
    w[to] = source[from];
  }

  @Override
  public void copy(double[] w, int from, int to) {
    w[to] = w[from];
  }

  @Override
  public void scale(double[] w, int from, int to, int unscale) {
    Scaling.scale(w, from, to, unscale);
  }

  @Override
  public void generate(double[] w, int v, int step, int length, int tau, int beta) {
    Householder.generate(w, v, step, length, tau, beta);
  }

  @Override
  public void reflect(
      double[] w, int v, int step, int length, int tau, int y, int yStep, int gap, int count) {
    Householder.reflect(w, v, step, length, tau, y, yStep, gap, count);
  }

  @Override
  public void reflectBothSides(double[] w, int v, int length, int tau, int scratch) {
    Householder.reflectBothSides(w, v, length, tau, scratch);
  }

  @Override
  public int deflate(Workspace space, int last) {
    return Deflation.deflate(space, last);
  }

  @Override
  public int chase(Workspace space, int last, int log) {
    Shift.choose(space, last);
    return space.singular
        ? Chase.bidiagonal(space, last, log)
        : Chase.tridiagonal(space, last, log);
  }

  @Override
  public boolean solvePlane(Workspace space, int pp, int pq, int qp, int qq, int rotations) {
    return Plane.solve(space, pp, pq, qp, qq, rotations);
  }

  @Override
  public void turn(Workspace space, int p, int q, int rotation) {
    Plane.turn(space.cells, p, q, rotation);
  }

  @Override
  public void turnBlock(Workspace space, int pp, int pq, int qq, int rotation) {
    Plane.turnBlock(space.cells, pp, pq, qq, rotation);
  }

  @Override
  public void isolate(Workspace space, int rotations) {
    Isolation.isolate(space.cells, space.matrix, rotations);
  }

  @Override
  public void rank(Workspace space, int group) {
    Ranking.rank(space);
  }

  @Override
  public void identity(double[] w, int strip, int rows, int first) {
    Strip.identity(w, strip, rows, first);
  }

  @Override
  public void rotate(double[] w, int strip, int first, int last, int log, int step) {
    Strip.rotate(w, strip, first, last, log, step);
  }

  @Override
  public void reflectTwice(double[] w, int u, int v, int step, int length, int taus, int y) {
    Strip.reflectTwice(w, u, v, step, length, taus, y);
  }

  @Override
  public void normalize(double[] w, int y, int length, int sign) {
    Strip.normalize(w, y, length, sign);
  }

  @Override
  public void flip(double[] w, int sign, int d) {
    Strip.flip(w, sign, d);
  }
}
