/* The textbook formulas, which the compiler runs in SIMD lanes with glibc's libmvec. They guard
 * against neither overflow nor cancellation. It needs -fopenmp-simd -fno-builtin -lmvec. */
#define LANES _Pragma("omp declare simd notinbranch") __attribute__((const))
LANES double exp(double);
LANES double log(double);
LANES double sin(double);
LANES double cos(double);
LANES double atan2(double, double);
#define sqrt(x) __builtin_sqrt(x)
#define fabs __builtin_fabs
#define copysign __builtin_copysign
#define INLINE static inline __attribute__((always_inline))

typedef struct {
  double re, im;
} Z;

INLINE Z times_i(Z z) { return (Z){-z.im, z.re}; }
INLINE Z over_i(Z z) { return (Z){z.im, -z.re}; }
INLINE double norm(Z z) { return z.re * z.re + z.im * z.im; }
INLINE Z zabs(Z z) { return (Z){sqrt(norm(z)), 0}; }
INLINE Z zarg(Z z) { return (Z){atan2(z.im, z.re), 0}; }
INLINE Z zlog(Z z) { return (Z){log(norm(z)) / 2, atan2(z.im, z.re)}; }

INLINE Z zsqrt(Z z) {
  double large = sqrt((sqrt(norm(z)) + fabs(z.re)) / 2), small = fabs(z.im) / (2 * large);
  return (Z){z.re < 0 ? small : large, copysign(z.re < 0 ? large : small, z.im)};
}

INLINE Z zexp(Z z) {
  double e = exp(z.re);
  return (Z){e * cos(z.im), e * sin(z.im)};
}

/* sinh for a sign of -1, and cosh for +1. */
INLINE Z hyperbolic(Z z, double sign) {
  double e = exp(z.re) / 2, f = sign / (4 * e);
  return (Z){(e + f) * cos(z.im), (e - f) * sin(z.im)};
}

INLINE Z ztanh(Z z) {
  double e = exp(2 * z.re) / 2, f = 1 / (4 * e), d = e + f + cos(2 * z.im);
  return (Z){(e - f) / d, sin(2 * z.im) / d};
}

/* log(z + sqrt(z^2 + 1)), in the right half plane. */
INLINE Z zasinh(Z z) {
  double x = fabs(z.re), y = z.im;
  Z root = zsqrt((Z){x * x - y * y + 1, 2 * x * y}), w = zlog((Z){x + root.re, y + root.im});
  return (Z){copysign(w.re, z.re), w.im};
}

INLINE Z zatanh(Z z) {
  double ratio = norm((Z){1 + z.re, z.im}) / norm((Z){1 - z.re, z.im});
  return (Z){log(ratio) / 4, atan2(2 * z.im, 1 - norm(z)) / 2};
}

INLINE Z zsinh(Z z) { return hyperbolic(z, -1); }
INLINE Z zcosh(Z z) { return hyperbolic(z, 1); }
INLINE Z zsin(Z z) { return over_i(zsinh(times_i(z))); }
INLINE Z zcos(Z z) { return zcosh(times_i(z)); }
INLINE Z ztan(Z z) { return over_i(ztanh(times_i(z))); }
INLINE Z zasin(Z z) { return over_i(zasinh(times_i(z))); }
INLINE Z zatan(Z z) { return over_i(zatanh(times_i(z))); }

INLINE Z zacos(Z z) {
  Z w = zasin(z);
  return (Z){1.5707963267948966 - w.re, -w.im};
}

INLINE Z zacosh(Z z) {
  Z w = zacos(z);
  return (Z){fabs(w.im), copysign(w.re, z.im)};
}

INLINE Z zexpm1(Z z) { return (Z){zexp(z).re - 1, zexp(z).im}; }
INLINE Z zlog1p(Z z) { return zlog((Z){1 + z.re, z.im}); }
INLINE Z zconjugate(Z z) { return (Z){z.re, -z.im}; }
INLINE Z zmultiply(Z z, Z w) { return (Z){z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re}; }
INLINE Z scaled(Z z, double factor) { return (Z){z.re * factor, z.im * factor}; }
INLINE Z zlog10(Z z) { return scaled(zlog(z), 0.4342944819032518); }
INLINE Z zdivide(Z z, Z w) { return scaled(zmultiply(z, zconjugate(w)), 1 / norm(w)); }
INLINE Z zpow(Z z, Z w) { return zexp(zmultiply(w, zlog(z))); }

#define JOIN(a, b) a##b
#define FORMULA(name) JOIN(z, name)

#ifdef OPERATOR
/* Applies the operator that the macro names. */
int loop(int n, const double *restrict x, const double *restrict y, const double *restrict u,
         const double *restrict v, double *restrict re, double *restrict im) {
  for (int i = 0; i < n; i++) {
    Z w = FORMULA(OPERATOR)((Z){x[i], y[i]}, (Z){u[i], v[i]});
    re[i] = w.re;
    im[i] = w.im;
  }
  return 0;
}
#else
/* Applies the formula that the macro F names. */
int loop(int n, const double *restrict x, const double *restrict y, double *restrict re,
         double *restrict im) {
  for (int i = 0; i < n; i++) {
    Z w = FORMULA(F)((Z){x[i], y[i]});
    re[i] = w.re;
    im[i] = w.im;
  }
  return 0;
}
#endif
