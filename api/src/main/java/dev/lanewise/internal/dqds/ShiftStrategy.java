package dev.lanewise.internal.dqds;

/**
 * The eleven cases of Parlett and Marques, section 6.3, by which dqds chooses a shift. Each method
 * says where it departs from the paper. No choice can harm accuracy, since a shift that is too
 * large fails and is retried.
 */
final class ShiftStrategy {
  /** Beyond this weight off its twist, a vector's residual bound is below a quarter of γ. */
  private static final double HEAVY_TAIL = 9.0 / 16;

  /** A tail's sum ends once two terms in a row are below this share, and is then raised by 5%. */
  private static final double SETTLED = 0.01;

  private static final double TRUNCATION_ALLOWANCE = 1.05;

  private final QdArray z;
  private final TransformSummary latest;
  private boolean latestFailed;

  /** Whether the latest shift was that of case 6. */
  private boolean inEarlyStage;

  /** The share of dmin that the early stage takes. */
  private double fraction;

  ShiftStrategy(QdArray z, TransformSummary latest) {
    this.z = z;
    this.latest = latest;
  }

  /** Notes that the latest shift was too large. */
  void noteFailure() {
    latestFailed = true;
  }

  /** Returns the shift for a segment that has no transform behind it. */
  double forNewSegment() {
    return use(gershgorin(), /* early= */ false);
  }

  /** Case 1: a crude Gershgorin bound, which is positive only where the e's are small. */
  private double gershgorin() {
    double leastQ = z.q[z.bottom];
    double greatestE = 0;
    for (int i = z.bottom - 1; i >= z.top && leastQ >= 4 * greatestE; i--) {
      leastQ = Math.min(leastQ, z.q[i]);
      greatestE = Math.max(greatestE, z.e[i]);
    }
    return leastQ - 2 * Math.sqrt(leastQ) * Math.sqrt(greatestE);
  }

  /**
   * Returns the shift to follow a transform after which {@code found} eigenvalues deflated. After
   * more than two the paper takes zero. This takes case 1, which is never less.
   */
  double after(int found) {
    boolean early =
        found == 0
            && latest.dmin != latest.dn
            && latest.dmin != latest.dn1
            && latest.dmin != latest.dn2;
    double shift =
        switch (found) {
          case 0 -> early ? earlyStage() : nearTheBottom();
          case 1 -> oneFound();
          case 2 -> twoFound();
          default -> gershgorin();
        };
    return use(shift, early);
  }

  private double use(double shift, boolean early) {
    inEarlyStage = early;
    latestFailed = false;
    return shift > 0 ? shift : 0;
  }

  /** Cases 2 to 5, where the least d is one of the last three. Case 4(a) twists at the last row. */
  private double nearTheBottom() {
    int n = z.bottom;
    if (latest.dmin == latest.dn) {
      return latest.dmin1 == latest.dn1 ? asymptotic() : twistedBound(latest.dn, tail(n, 0));
    }
    return latest.dmin == latest.dn1 ? twistAt(n - 1, latest.dn1) : twistAt(n - 2, latest.dn2);
  }

  /**
   * Cases 2 and 3. Where the paper has the root of the sum of two squared β's, this has their sum,
   * which is a little more cautious and cannot overflow.
   */
  private double asymptotic() {
    int n = z.bottom;
    double alpha = z.q[n - 1] + z.e[n - 1];
    double beta1 = Math.sqrt(z.q[n]) * Math.sqrt(z.e[n - 1]);
    double beta2 = Math.sqrt(z.q[n - 1]) * Math.sqrt(z.e[n - 2]);
    double gap2 = 0.75 * latest.dmin2 - alpha;
    double gap1 = alpha - latest.dn - (gap2 > beta2 ? beta2 / gap2 * beta2 : beta1 + beta2);
    if (gap1 > beta1) {
      return Math.max(latest.dn - beta1 / gap1 * beta1, latest.dn / 2);
    }
    double disks = Math.min(latest.dn - beta1, alpha - beta1 - beta2);
    return Math.max(disks, latest.dn / 3);
  }

  /**
   * Cases 4(b) and 5: the stationary transform of the old array runs from the bottom up to the
   * twist. The paper does not say what to do if that transform or the bound is not positive; this
   * takes a quarter of d. For a heavy tail, case 5 has ρ / 4 and formula (12) has γ / 4; both take
   * the latter.
   */
  private double twistAt(int twist, double d) {
    double s = -latest.shift;
    double gamma = d;
    double weight = 0;
    for (int i = z.bottom; i > twist; i--) {
      double pivot = z.oldQ[i] + s;
      if (!(pivot > 0)) {
        return d / 4;
      }
      double ratio = z.oldE[i - 1] / pivot;
      weight = (1 + weight) * ratio * (z.oldQ[i] / pivot);
      gamma = d + s * ratio;
      s = s * ratio - latest.shift;
    }
    double bound = twistedBound(gamma, tail(twist, weight));
    return bound > 0 ? bound : d / 4;
  }

  /** Formula (12): the Rayleigh quotient of one inverse iteration, less its residual. */
  private static double twistedBound(double gamma, double weight) {
    return weight < HEAVY_TAIL ? gamma * (1 - Math.sqrt(weight)) / (1 + weight) : gamma / 4;
  }

  /**
   * Formula (11): adds the squared components above the twist to those below it. The allowance for
   * truncation is applied to the whole sum.
   */
  private double tail(int twist, double weightBelow) {
    double sum = weightBelow;
    double term = 1;
    for (int i = twist - 1; i >= z.top && sum < HEAVY_TAIL; i--) {
      double previous = term;
      term *= z.e[i] / z.q[i];
      sum += term;
      if (Math.max(term, previous) <= SETTLED * sum) {
        break;
      }
    }
    return TRUNCATION_ALLOWANCE * sum;
  }

  /**
   * Case 6: a share of dmin, which grows while the case persists. The paper's formula gives the
   * shares 1/4, 7/16, 37/64, but its text has 1/4, 1/2, 2/3, 7/9, which this follows. After a
   * failure the share is 1/12, as in the text; the formula's order of tests would never reach that.
   */
  private double earlyStage() {
    if (!inEarlyStage) {
      fraction = 0.25;
    } else {
      fraction = latestFailed ? 1.0 / 12 : fraction + (1 - fraction) / 3;
    }
    return fraction * latest.dmin;
  }

  /** Cases 7 to 9. The gap is from dmin2 / 2, as in section 6.3.4; section 7 has 3/4 of dmin2. */
  private double oneFound() {
    if (latest.dmin1 != latest.dn1 || latest.dmin2 != latest.dn2) {
      return latest.dmin1 / (latest.dmin1 == latest.dn1 ? 2 : 4);
    }
    return rayleigh(latest.dmin1, latest.dmin2 / 2);
  }

  /** Cases 10 and 11. */
  private double twoFound() {
    int n = z.bottom;
    if (latest.dmin2 != latest.dn2 || 2 * z.e[n - 1] >= z.q[n - 1]) {
      return latest.dmin2 / 4;
    }
    double next = z.q[n - 1] + z.e[n - 1] - Math.sqrt(z.q[n - 1]) * Math.sqrt(z.e[n - 2]);
    return rayleigh(latest.dmin2, next);
  }

  /**
   * The refined Rayleigh quotient of section 7, given a guess at the next eigenvalue. Its sum is
   * that of formula (11), and so also ends at 9/16.
   */
  private double rayleigh(double dmin, double next) {
    double weight = tail(z.bottom, 0);
    double rho = dmin / (1 + weight);
    double residual = rho * Math.sqrt(weight);
    double gap = next - rho;
    return Math.max(rho - (gap > residual ? residual / gap * residual : residual), dmin / 3);
  }
}
