package dev.lanewise.internal.dqds;

import java.util.EnumSet;

/** The eleven cases of Parlett and Marques, section 6.3, by which dqds chooses a shift. */
final class ShiftStrategy {
  /** The cases, in the paper's order. */
  enum Case {
    NEW_SEGMENT,
    ASYMPTOTIC_WITH_GAP,
    ASYMPTOTIC_GERSHGORIN,
    TWIST_AT_LAST_TWO,
    TWIST_AT_THIRD_LAST,
    EARLY_STAGE,
    ONE_FOUND_WITH_GAP,
    ONE_FOUND_WITHOUT_GAP,
    ONE_FOUND_EARLY,
    TWO_FOUND_ASYMPTOTIC,
    TWO_FOUND_EARLY
  }

  /** Beyond this weight off its twist, a vector's residual bound is below a quarter of γ. */
  private static final double HEAVY_TAIL = 9.0 / 16;

  /** A tail's sum ends once two terms in a row are below this share, and is then raised by 5%. */
  private static final double SETTLED = 0.01;

  private static final double TRUNCATION_ALLOWANCE = 1.05;

  private final QdArray z;
  private final Sweep sweep;
  private Case latest = Case.NEW_SEGMENT;
  private final EnumSet<Case> usedCases = EnumSet.noneOf(Case.class);
  private boolean latestFailed;

  /** The share of dmin that the early stage takes. */
  private double fraction;

  ShiftStrategy(QdArray z, Sweep sweep) {
    this.z = z;
    this.sweep = sweep;
  }

  /** Tells whether a case has ever been chosen. */
  boolean hasUsed(Case shiftCase) {
    return usedCases.contains(shiftCase);
  }

  /** Notes that the latest shift was too large. */
  void noteFailure() {
    latestFailed = true;
  }

  /** Case 1: a crude Gershgorin bound, which is positive only where the e's are small. */
  double forNewSegment() {
    double leastQ = z.q[z.bottom];
    double greatestE = 0;
    for (int i = z.bottom - 1; i >= z.top && leastQ >= 4 * greatestE; i--) {
      leastQ = Math.min(leastQ, z.q[i]);
      greatestE = Math.max(greatestE, z.e[i]);
    }
    return use(Case.NEW_SEGMENT, leastQ - 2 * Math.sqrt(leastQ) * Math.sqrt(greatestE));
  }

  /** Returns the shift to follow a transform after which {@code found} eigenvalues deflated. */
  double after(int found) {
    return switch (found) {
      case 0 -> noneFound();
      case 1 -> oneFound();
      case 2 -> twoFound();
      default -> forNewSegment(); // Gershgorin's bound is never worse than the paper's zero.
    };
  }

  private double use(Case chosen, double shift) {
    latest = chosen;
    usedCases.add(chosen);
    latestFailed = false;
    return shift > 0 ? shift : 0;
  }

  private double noneFound() {
    int n = z.bottom;
    if (sweep.dmin == sweep.dn) {
      return sweep.dmin1 == sweep.dn1
          ? asymptotic()
          : use(Case.TWIST_AT_LAST_TWO, twistedBound(sweep.dn, tail(n, 0)));
    }
    if (sweep.dmin == sweep.dn1) {
      return use(Case.TWIST_AT_LAST_TWO, twistAt(n - 1, sweep.dn1));
    }
    if (sweep.dmin == sweep.dn2) {
      return use(Case.TWIST_AT_THIRD_LAST, twistAt(n - 2, sweep.dn2));
    }
    return earlyStage();
  }

  /**
   * Cases 2 and 3. The β's are products of roots, and are added rather than squared, since squares
   * may overflow.
   */
  private double asymptotic() {
    int n = z.bottom;
    double alpha = z.q[n - 1] + z.e[n - 1];
    double beta1 = Math.sqrt(z.q[n]) * Math.sqrt(z.e[n - 1]);
    double beta2 = Math.sqrt(z.q[n - 1]) * Math.sqrt(z.e[n - 2]);
    double gap2 = 0.75 * sweep.dmin2 - alpha;
    double gap1 = alpha - sweep.dn - (gap2 > beta2 ? beta2 / gap2 * beta2 : beta1 + beta2);
    if (gap1 > beta1) {
      return use(Case.ASYMPTOTIC_WITH_GAP, Math.max(sweep.dn - beta1 / gap1 * beta1, sweep.dn / 2));
    }
    double disks = Math.min(sweep.dn - beta1, alpha - beta1 - beta2);
    return use(Case.ASYMPTOTIC_GERSHGORIN, Math.max(disks, sweep.dn / 3));
  }

  /** Cases 4(b) and 5: the stationary transform of the old array climbs to the twist. */
  private double twistAt(int twist, double d) {
    double s = -sweep.shift;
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
      s = s * ratio - sweep.shift;
    }
    double bound = twistedBound(gamma, tail(twist, weight));
    return bound > 0 ? bound : d / 4;
  }

  /** Formula (12): the Rayleigh quotient of one inverse iteration, less its residual. */
  private static double twistedBound(double gamma, double weight) {
    return weight < HEAVY_TAIL ? gamma * (1 - Math.sqrt(weight)) / (1 + weight) : gamma / 4;
  }

  /** Formula (11): adds the squared components above the twist to those below it. */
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

  /** Case 6: a share of dmin, which grows while the case persists. */
  private double earlyStage() {
    if (latest != Case.EARLY_STAGE) {
      fraction = 0.25;
    } else {
      fraction = latestFailed ? 1.0 / 12 : fraction + (1 - fraction) / 3;
    }
    return use(Case.EARLY_STAGE, fraction * sweep.dmin);
  }

  /** Cases 7 to 9. */
  private double oneFound() {
    if (sweep.dmin1 != sweep.dn1 || sweep.dmin2 != sweep.dn2) {
      return use(Case.ONE_FOUND_EARLY, sweep.dmin1 / (sweep.dmin1 == sweep.dn1 ? 2 : 4));
    }
    return rayleigh(
        sweep.dmin1, sweep.dmin2 / 2, Case.ONE_FOUND_WITH_GAP, Case.ONE_FOUND_WITHOUT_GAP);
  }

  /** Cases 10 and 11. */
  private double twoFound() {
    int n = z.bottom;
    if (sweep.dmin2 != sweep.dn2 || 2 * z.e[n - 1] >= z.q[n - 1]) {
      return use(Case.TWO_FOUND_EARLY, sweep.dmin2 / 4);
    }
    double next = z.q[n - 1] + z.e[n - 1] - Math.sqrt(z.q[n - 1]) * Math.sqrt(z.e[n - 2]);
    return rayleigh(sweep.dmin2, next, Case.TWO_FOUND_ASYMPTOTIC, Case.TWO_FOUND_ASYMPTOTIC);
  }

  /** The refined Rayleigh quotient of section 7, given a guess at the next eigenvalue. */
  private double rayleigh(double dmin, double next, Case withGap, Case withoutGap) {
    double weight = tail(z.bottom, 0);
    double rho = dmin / (1 + weight);
    double residual = rho * Math.sqrt(weight);
    double gap = next - rho;
    return gap > residual
        ? use(withGap, Math.max(rho - residual / gap * residual, dmin / 3))
        : use(withoutGap, Math.max(rho - residual, dmin / 3));
  }
}
