/* LAPACK on one tridiagonal or bidiagonal. The routines overwrite their input, so it is copied first. */
#include <string.h>

extern void dstemr_(const char *job, const char *range, const int *n, double *d, double *e,
                    const double *lower, const double *upper, const int *first, const int *last,
                    int *found, double *w, double *z, const int *ldz, const int *columns,
                    int *support, int *relative, double *work, const int *lwork, int *iwork,
                    const int *liwork, int *info, size_t job_length, size_t range_length);
extern void dstedc_(const char *job, const int *n, double *d, double *e, double *z, const int *ldz,
                    double *work, const int *lwork, int *iwork, const int *liwork, int *info,
                    size_t job_length);
extern void dbdsdc_(const char *side, const char *job, const int *n, double *d, double *e, double *u,
                    const int *ldu, double *vt, const int *ldvt, double *q, int *iq, double *work,
                    int *iwork, int *info, size_t side_length, size_t job_length);

/* The lowest k pairs, without the slower test for relative accuracy. work holds 20n, iwork 12n. */
int dstemr_lowest(int n, int k, const double *d, const double *e, double *w, double *z,
                  double *work, int *iwork) {
  int info, found, first = 1, relative = 0, lwork = 18 * n, liwork = 10 * n;
  double unused = 0;
  memcpy(work, d, n * sizeof *d);
  memcpy(work + n, e, (n - 1) * sizeof *e);
  dstemr_("V", k == n ? "A" : "I", &n, work, work + n, &unused, &unused, &first, &k, &found, w, z,
          &n, &k, iwork, &relative, work + 2 * n, &lwork, iwork + 2 * n, &liwork, &info, 1, 1);
  return info;
}

/* All pairs, so k is n. work holds n * n + 20n numbers, and iwork 12n. */
int dstedc_all(int n, int k, const double *d, const double *e, double *w, double *z,
               double *work, int *iwork) {
  int info, lwork = n * n + 19 * n, liwork = 12 * n;
  memcpy(w, d, n * sizeof *d);
  memcpy(work, e, (n - 1) * sizeof *e);
  dstedc_("I", &n, w, work, z, &n, work + n, &lwork, iwork, &liwork, &info, 1);
  return info;
}

/* The whole SVD. work holds 3 n * n + 5n numbers, and iwork 8n. */
int dbdsdc_all(int n, const double *d, const double *e, double *s, double *u, double *vt,
               double *work, int *iwork) {
  int info;
  memcpy(s, d, n * sizeof *d);
  memcpy(work, e, (n - 1) * sizeof *e);
  dbdsdc_("U", "I", &n, s, work, u, &n, vt, &n, work, iwork, work + n, iwork, &info, 1, 1);
  return info;
}
