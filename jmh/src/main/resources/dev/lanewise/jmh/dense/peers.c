/* LAPACK over whole batches. Each function takes three outputs and then its inputs. It copies
 * the input that LAPACK overwrites, and leaves the results in LAPACK's own layout and signs. The
 * trailing arguments of a routine are the lengths of its Fortran strings. */
#include <stddef.h>
#include <string.h>

typedef const char *Text;
typedef const int *Int;

void dsteqr_(Text, Int, double *, double *, double *, Int, double *, int *, size_t);
void dstedc_(Text, Int, double *, double *, double *, Int, double *, Int, int *, Int, int *,
             size_t);
void dstemr_(Text, Text, Int, double *, double *, double *, double *, Int, Int, int *, double *,
             double *, Int, Int, int *, int *, double *, Int, int *, Int, int *, size_t, size_t);
void dbdsqr_(Text, Int, Int, Int, Int, double *, double *, double *, Int, double *, Int, double *,
             Int, double *, int *, size_t);
void dsyev_(Text, Text, Int, double *, Int, double *, double *, Int, int *, size_t, size_t);
void zheev_(Text, Text, Int, double *, Int, double *, double *, Int, double *, int *, size_t,
            size_t);
void dsygv_(Int, Text, Text, Int, double *, Int, double *, Int, double *, double *, Int, int *,
            size_t, size_t);
void zhegv_(Int, Text, Text, Int, double *, Int, double *, Int, double *, double *, Int, double *,
            int *, size_t, size_t);
void dgesvd_(Text, Text, Int, Int, double *, Int, double *, double *, Int, double *, Int, double *,
             Int, int *, size_t, size_t);
void dgesdd_(Text, Int, Int, double *, Int, double *, double *, Int, double *, Int, double *, Int,
             int *, int *, size_t);

enum { MAX_ORDER = 128, ROOM = 8 * MAX_ORDER * MAX_ORDER };

static const int room = ROOM;
static double work[ROOM], matrix[ROOM], diagonal[MAX_ORDER], off[MAX_ORDER];
static int iwork[ROOM], support[2 * MAX_ORDER];

/* Returns the copy of item i, of the given size. */
static double *copy(double *to, const double *batch, int i, int size) {
  return memcpy(to, batch + (size_t)i * size, size * sizeof(double));
}

static double *identity(double *q, int n) {
  memset(q, 0, n * n * sizeof(double));
  for (int i = 0; i < n; i++) q[i * n + i] = 1;
  return q;
}

int dsteqr_batch(int n, int count, double *w, double *z, double *unused, const double *d,
                 const double *e) {
  int info = n > MAX_ORDER;
  for (int i = 0; i < count && !info; i++, w += n, z += n * n)
    dsteqr_("I", &n, copy(w, d, i, n), copy(off, e, i, n - 1), z, &n, work, &info, 1);
  return info;
}

int dstedc_batch(int n, int count, double *w, double *z, double *unused, const double *d,
                 const double *e) {
  int info = n > MAX_ORDER;
  for (int i = 0; i < count && !info; i++, w += n, z += n * n)
    dstedc_("I", &n, copy(w, d, i, n), copy(off, e, i, n - 1), z, &n, work, &room, iwork, &room,
            &info, 1);
  return info;
}

int dstemr_batch(int n, int count, double *w, double *z, double *unused, const double *d,
                 const double *e) {
  int info = n > MAX_ORDER, found;
  double bound = 0;
  for (int i = 0; i < count && !info; i++, w += n, z += n * n) {
    int relative = 0;
    dstemr_("V", "A", &n, copy(diagonal, d, i, n), copy(off, e, i, n - 1), &bound, &bound, &n, &n,
            &found, w, z, &n, &n, support, &relative, work, &room, iwork, &room, &info, 1, 1);
  }
  return info;
}

int dbdsqr_batch(int n, int count, double *s, double *u, double *vt, const double *d,
                 const double *e) {
  int info = n > MAX_ORDER, none = 0;
  for (int i = 0; i < count && !info; i++, u += n * n, s += n, vt += n * n)
    dbdsqr_("U", &n, &n, &n, &none, copy(s, d, i, n), copy(off, e, i, n - 1), identity(vt, n), &n,
            identity(u, n), &n, matrix, &n, work, &info, 1);
  return info;
}

int dsyev_batch(int n, int count, double *w, double *z, double *unused, const double *a,
                int vectors) {
  int info = n > MAX_ORDER;
  for (int i = 0; i < count && !info; i++, w += n, z += n * n)
    dsyev_(vectors ? "V" : "N", "L", &n, copy(vectors ? z : matrix, a, i, n * n), &n, w, work,
           &room, &info, 1, 1);
  return info;
}

int dgesvd_batch(int n, int count, double *s, double *u, double *vt, const double *a, int vectors) {
  int info = n > MAX_ORDER;
  Text job = vectors ? "S" : "N";
  for (int i = 0; i < count && !info; i++, u += n * n, s += n, vt += n * n)
    dgesvd_(job, job, &n, &n, copy(matrix, a, i, n * n), &n, s, u, &n, vt, &n, work, &room, &info,
            1, 1);
  return info;
}

int dgesdd_batch(int n, int count, double *s, double *u, double *vt, const double *a, int vectors) {
  int info = n > MAX_ORDER;
  for (int i = 0; i < count && !info; i++, u += n * n, s += n, vt += n * n)
    dgesdd_(vectors ? "S" : "N", &n, &n, copy(matrix, a, i, n * n), &n, s, u, &n, vt, &n, work,
            &room, iwork, &info, 1);
  return info;
}

/* zheev, dsygv or zhegv. Row-major Hermitian input reads as its conjugate. */
int pencil_batch(int n, int count, double *w, double *z, double *unused, const double *k,
                 const double *m, int pencil, int parts) {
  int info = n > MAX_ORDER, size = parts * n * n, type = 1, half = ROOM / 2;
  static double reals[3 * MAX_ORDER];
  for (int i = 0; i < count && !info; i++, w += n, z += size) {
    copy(z, k, i, size);
    if (!pencil)
      zheev_("V", "L", &n, z, &n, w, work, &half, reals, &info, 1, 1);
    else if (parts == 1)
      dsygv_(&type, "V", "L", &n, z, &n, copy(matrix, m, i, size), &n, w, work, &room, &info, 1, 1);
    else
      zhegv_(&type, "V", "L", &n, z, &n, copy(matrix, m, i, size), &n, w, work, &half, reals, &info,
             1, 1);
  }
  return info;
}
