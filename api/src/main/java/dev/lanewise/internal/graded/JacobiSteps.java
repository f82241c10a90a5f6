package dev.lanewise.internal.graded;

import static dev.lanewise.internal.arithmetic.Fused.fma;
import static dev.lanewise.internal.interleaved.Entries.at;
import static dev.lanewise.internal.kernel.Lane.WIDTH;

import dev.lanewise.internal.interleaved.Entries;
import dev.lanewise.internal.interleaved.Entry;
import dev.lanewise.internal.kernel.Kernel;
import dev.lanewise.internal.kernel.Lane;

/**
 * The steps of one-sided Jacobi for one group of problems. They pass their findings in {@link
 * #PLANE_CELLS} cells. A lane that needs no rotation gets the identity, so its neighbours change
 * nothing but the sign of a zero.
 */
@Kernel.Unrolled
public class JacobiSteps {
  /**
   * Two squared lengths and an inner product, and then a cosine and a sine in their place. The last
   * is the sum of the magnitudes of the inner product's terms.
   */
  static final int PLANE_CELLS = 5;

  /** Measures two vectors. */
  @Kernel
  public void measure(double[] w, boolean complex, int p, int q, int n, int plane) {
    if (complex) {
      measure(at(w, p, true), at(w, q, true), n, at(w, plane, true));
    } else {
      measure(at(w, p, false), at(w, q, false), n, at(w, plane, true));
    }
  }

  private static void measure(Entries p, Entries q, int n, Entries plane) {
    double pp = 0;
    double qq = 0;
    double terms = 0;
    Entry pq = p.zero();
    for (int i = 0; i < n; i++) {
      pp = p.get(i).addSquareTo(pp);
      qq = q.get(i).addSquareTo(qq);
      pq = pq.plusProduct(q.get(i), p.get(i).conjugate());
      terms = fma(p.get(i).size(), q.get(i).size(), terms);
    }
    plane.setRe(2, terms);
    plane.set(0, new Entry(pp, qq, true));
    plane.set(1, pq);
  }

  /**
   * Finds the rotation that makes them orthogonal, and tells whether any lane needs it. Lengths may
   * span the whole range, so only their quotients are squared.
   *
   * <p>A cosine within the tolerance suffices for the values. But a short vector's components along
   * a long one are as small as the ratio of their lengths, and negative powers of the matrix depend
   * on them. So the cosine is brought that much lower, as far as rounding errors allow.
   */
  @Kernel
  public boolean chooseRotation(double[] w, int plane, double tolerance) {
    double pp = w[plane];
    double qq = w[plane + WIDTH];
    Entry pq = at(w, plane, true).get(1);
    double longer = pp > qq ? pp : qq;
    double shorter = pp > qq ? qq : pp;
    Entry overlap = new Entry(pq.re() / longer, pq.im() / longer, true);
    Entry beside = new Entry(pq.re() / shorter, pq.im() / shorter, true);
    boolean oblique =
        fma(overlap.re(), beside.re(), overlap.im() * beside.im()) > tolerance * tolerance;
    boolean needed =
        oblique
            || (beside.size() > 2 * tolerance && pq.size() > 2 * tolerance * w[plane + 4 * WIDTH]);
    w[plane + WIDTH] = oblique ? 1 : 0;
    if (!Lane.any(needed)) {
      return false;
    }
    double half = (qq - pp) / longer * 0.5;
    double root = Math.sqrt(overlap.addSquareTo(half * half));
    Entry tangent = overlap.times(needed ? 1 / (half < 0 ? half - root : half + root) : 0);
    double cosine = 1 / Math.sqrt(tangent.addSquareTo(1));
    w[plane] = cosine;
    at(w, plane, true).set(1, tangent.times(cosine));
    return true;
  }

  /** Rotates them. */
  @Kernel
  public void rotate(double[] w, boolean complex, int p, int q, int n, int plane) {
    int sine = plane + 2 * WIDTH;
    if (complex) {
      rotate(at(w, p, true), at(w, q, true), n, w[plane], at(w, sine, true).get(0));
    } else {
      rotate(at(w, p, false), at(w, q, false), n, w[plane], at(w, sine, false).get(0));
    }
  }

  private static void rotate(Entries p, Entries q, int n, double cosine, Entry sine) {
    Entry back = sine.conjugate().negate();
    for (int i = 0; i < n; i++) {
      Entry x = p.get(i);
      Entry y = q.get(i);
      p.set(i, y.times(back).plusProduct(x, cosine));
      q.set(i, x.times(sine).plusProduct(y, cosine));
    }
  }

  /** Stores the squared length of some numbers, and makes it 1. */
  @Kernel
  public void normalize(double[] w, int vector, int numbers, int square) {
    Entries x = at(w, vector, false);
    w[square] = x.squares(numbers);
    double length = Math.sqrt(w[square]);
    for (int i = 0; i < numbers; i++) {
      x.setRe(i, x.re(i) / length);
    }
  }
}
