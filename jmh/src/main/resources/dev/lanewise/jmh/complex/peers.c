/* glibc's complex functions, each in a loop over split arrays. */
#define _GNU_SOURCE
#include <complex.h>
#include <math.h>

/* The textbook formulas for what glibc lacks. */
static double complex cexpm1(double complex z) {
  double x = creal(z), y = cimag(z), half = sin(y / 2);
  return CMPLX(expm1(x) * cos(y) - 2 * half * half, exp(x) * sin(y));
}

static double complex clog1p(double complex z) {
  double x = creal(z), y = cimag(z);
  return CMPLX(log1p(x * (2 + x) + y * y) / 2, atan2(y, 1 + x));
}

#define cconjugate conj
#define cmultiply(z, w) ((z) * (w))
#define cdivide(z, w) ((z) / (w))

#define REAL_LOOP(f) \
  int f##_loop(int n, const double *x, const double *y, double *re, double *im) { \
    for (int i = 0; i < n; i++) re[i] = f(CMPLX(x[i], y[i])); \
    return 0; \
  }

#define LOOP(f) \
  int f##_loop(int n, const double *x, const double *y, double *re, double *im) { \
    for (int i = 0; i < n; i++) { \
      double complex w = f(CMPLX(x[i], y[i])); \
      re[i] = creal(w); \
      im[i] = cimag(w); \
    } \
    return 0; \
  }

#define OPERATOR_LOOP(f) \
  int f##_loop(int n, const double *x, const double *y, const double *u, const double *v, \
               double *re, double *im) { \
    for (int i = 0; i < n; i++) { \
      double complex w = f(CMPLX(x[i], y[i]), CMPLX(u[i], v[i])); \
      re[i] = creal(w); \
      im[i] = cimag(w); \
    } \
    return 0; \
  }

REAL_LOOP(cabs)
REAL_LOOP(carg)
LOOP(csqrt)
LOOP(cexp)
LOOP(clog)
LOOP(csin)
LOOP(ccos)
LOOP(ctan)
LOOP(csinh)
LOOP(ccosh)
LOOP(ctanh)
LOOP(casin)
LOOP(cacos)
LOOP(catan)
LOOP(casinh)
LOOP(cacosh)
LOOP(catanh)
LOOP(cexpm1)
LOOP(clog1p)
LOOP(clog10)
LOOP(cconjugate)
OPERATOR_LOOP(cmultiply)
OPERATOR_LOOP(cdivide)
OPERATOR_LOOP(cpow)
