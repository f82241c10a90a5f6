package dev.lanewise.internal.complex;

/**
 * The constants of the real kernels, as printed by {@code CoefficientDerivation} in the tests.
 *
 * <p>A constant in numbered pieces is their sum. A polynomial's number j multiplies z^j, where z is
 * the square of the reduced argument r.
 */
public final class Coefficients {
  public static final double TWO_OVER_PI = 0x1.45f306dc9c883p-1;
  public static final double ONE_OVER_LN2 = 0x1.71547652b82fep0;

  // The middle piece has 33 bits, so its product with a quadrant number below 2^20 is exact.
  public static final double HALF_PI_0 = 0x1.921fb54442d18p0;
  public static final double HALF_PI_1 = 0x1.1a626331p-54;
  public static final double HALF_PI_2 = 0x1.1701b839a252p-88;

  // All that the first piece leaves.
  public static final double HALF_PI_LOW = 0x1.1a62633145c07p-54;

  // The first piece has 40 bits, so its product with any exponent is exact.
  public static final double LN2_0 = 0x1.62e42fefa2p-1;
  public static final double LN2_1 = 0x1.9ef35793c7673p-41;

  public static final double ONE_OVER_LN10_0 = 0x1.bcb7b1526e50ep-2;
  public static final double ONE_OVER_LN10_1 = 0x1.95355baaafad3p-57;

  // atan(5/16).
  public static final double TILT_0 = 0x1.362773707ebcbp-2;
  public static final double TILT_1 = 0x1.9a716aed2634ap-55;

  // sin r = r + r z P(z), for |r| <= pi/4.
  public static final double SIN_0 = -0x1.5555555555549p-3;
  public static final double SIN_1 = 0x1.111111110f87dp-7;
  public static final double SIN_2 = -0x1.a01a019c11fb5p-13;
  public static final double SIN_3 = 0x1.71de357819827p-19;
  public static final double SIN_4 = -0x1.ae5e6691c8932p-26;
  public static final double SIN_5 = 0x1.5d931cd8bbc04p-33;

  // cos r = 1 - z/2 + z^2 P(z), for |r| <= pi/4.
  public static final double COS_0 = 0x1.5555555555552p-5;
  public static final double COS_1 = -0x1.6c16c16c15fcap-10;
  public static final double COS_2 = 0x1.a01a019e15908p-16;
  public static final double COS_3 = -0x1.27e4f908631b3p-22;
  public static final double COS_4 = 0x1.1eea967feba5ap-29;
  public static final double COS_5 = -0x1.90058a43d732bp-37;

  // sinh r = r + r z P(z), for |r| <= ln(2)/2.
  public static final double SINH_0 = 0x1.5555555555559p-3;
  public static final double SINH_1 = 0x1.111111110f6b4p-7;
  public static final double SINH_2 = 0x1.a01a01afe29a2p-13;
  public static final double SINH_3 = 0x1.71ddf85aafbbfp-19;
  public static final double SINH_4 = 0x1.af5eb1ac08c6ep-26;

  // cosh r = 1 + z/2 + z^2 P(z), for |r| <= ln(2)/2.
  public static final double COSH_0 = 0x1.5555555555556p-5;
  public static final double COSH_1 = 0x1.6c16c16c15d07p-10;
  public static final double COSH_2 = 0x1.a01a01a91e77ap-16;
  public static final double COSH_3 = 0x1.27e4d5c561366p-22;
  public static final double COSH_4 = 0x1.1f7c99adb1569p-29;

  // atanh r = r + r z P(z), for |r| <= 3 - sqrt(8).
  public static final double ATANH_0 = 0x1.5555555555592p-2;
  public static final double ATANH_1 = 0x1.99999999800ebp-3;
  public static final double ATANH_2 = 0x1.24924941c5293p-3;
  public static final double ATANH_3 = 0x1.c71c522c1ba2bp-4;
  public static final double ATANH_4 = 0x1.746637f8529fdp-4;
  public static final double ATANH_5 = 0x1.39a2692d0b034p-4;
  public static final double ATANH_6 = 0x1.2efeb0412a03dp-4;

  // atan r = r + r z P(z), for |r| <= 1/2.
  public static final double ATAN_0 = -0x1.5555555555513p-2;
  public static final double ATAN_1 = 0x1.9999999990afdp-3;
  public static final double ATAN_2 = -0x1.249249213e728p-3;
  public static final double ATAN_3 = 0x1.c71c708713d2cp-4;
  public static final double ATAN_4 = -0x1.745cf3e67bcf8p-4;
  public static final double ATAN_5 = 0x1.3b1130ae142b3p-4;
  public static final double ATAN_6 = -0x1.10f2a1bbef9a9p-4;
  public static final double ATAN_7 = 0x1.dfe33830e821ep-5;
  public static final double ATAN_8 = -0x1.a37e1e0f05e21p-5;
  public static final double ATAN_9 = 0x1.56afc399bd6eap-5;
  public static final double ATAN_10 = -0x1.c0a9be9ac9112p-6;
  public static final double ATAN_11 = 0x1.4a65da87082c1p-7;

  private Coefficients() {}
}
