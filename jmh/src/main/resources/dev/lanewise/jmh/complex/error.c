/* Measures results against glibc's long double version of the function that the macro F names. */
#define _GNU_SOURCE
#include <complex.h>
#include <math.h>

#define cconjugatel conjl
#define cmultiplyl(z, w) ((z) * (w))
#define cdividel(z, w) ((z) / (w))

static long double complex cexpm1l(long double complex z) {
  return cabsl(z) < 1 ? 2 * cexpl(z / 2) * csinhl(z / 2) : cexpl(z) - 1;
}

static long double complex clog1pl(long double complex z) {
  return cabsl(z) < 0.5 ? 2 * catanhl(z / (2 + z)) : clogl(1 + z);
}

#define JOIN(a, b, c) a##b##c
#define PRECISE(name) JOIN(c, name, l)

/* Finds the largest error relative to the modulus, among true results that are normal doubles. */
int worst(int n, const double *x, const double *y, const double *u, const double *v,
          const double *re, const double *im, double *error) {
  *error = 0;
  for (int i = 0; i < n; i++) {
#ifdef OPERATOR
    long double complex w = PRECISE(F)(CMPLXL(x[i], y[i]), CMPLXL(u[i], v[i]));
#else
    long double complex w = PRECISE(F)(CMPLXL(x[i], y[i]));
#endif
    if (isnormal((double)cabsl(w))) {
      double e = cabsl(CMPLXL(re[i], im[i]) - w) / cabsl(w);
      *error = fmax(*error, isnan(e) ? INFINITY : e);
    }
  }
  return 0;
}
