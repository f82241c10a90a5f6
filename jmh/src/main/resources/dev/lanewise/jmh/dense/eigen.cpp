// Eigen's fixed-size solvers over whole batches, compiled for one ORDER and REAL. The arguments
// are those of peers.c, but results are row-major.
#include <Eigen/Eigenvalues>
#include <Eigen/SVD>

#ifndef REAL
#define REAL double
#endif

constexpr int N = ORDER;
using Matrix = Eigen::Matrix<REAL, N, N>;
using Rows = Eigen::Matrix<REAL, N, N, Eigen::RowMajor>;
using Vector = Eigen::Matrix<REAL, N, 1>;
using Eigen::Map;

template <bool direct>
static int eigenpairs(int count, REAL *w, REAL *z, const REAL *a, int vectors) {
  Eigen::SelfAdjointEigenSolver<Matrix> solver;
  int job = vectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly;
  for (int i = 0; i < count; i++, w += N, z += N * N, a += N * N) {
    Matrix matrix = Map<const Matrix>(a);
    direct ? solver.computeDirect(matrix, job) : solver.compute(matrix, job);
    Map<Vector>{w} = solver.eigenvalues();
    if (vectors) Map<Rows>{z} = solver.eigenvectors();
  }
  return 0;
}

extern "C" int iterative(int, int count, REAL *w, REAL *z, REAL *, REAL *a, int vectors) {
  return eigenpairs<false>(count, w, z, a, vectors);
}

extern "C" int direct(int, int count, REAL *w, REAL *z, REAL *, REAL *a, int vectors) {
  return eigenpairs<true>(count, w, z, a, vectors);
}

extern "C" int svd(int, int count, REAL *s, REAL *u, REAL *vt, REAL *a, int vectors) {
  Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> solver;
  for (int i = 0; i < count; i++, s += N, u += N * N, vt += N * N, a += N * N) {
    solver.compute(Map<const Rows>(a), vectors ? Eigen::ComputeFullU | Eigen::ComputeFullV : 0);
    Map<Vector>{s} = solver.singularValues();
    if (vectors) {
      Map<Rows>{u} = solver.matrixU();
      Map<Matrix>{vt} = solver.matrixV();
    }
  }
  return 0;
}

extern "C" int polar(int, int count, REAL *, REAL *u, REAL *p, REAL *a) {
  Eigen::JacobiSVD<Matrix, Eigen::NoQRPreconditioner> solver;
  for (int i = 0; i < count; i++, u += N * N, p += N * N, a += N * N) {
    solver.compute(Map<const Rows>(a), Eigen::ComputeFullU | Eigen::ComputeFullV);
    const Matrix &v = solver.matrixV();
    Map<Rows>{u} = solver.matrixU() * v.transpose();
    Map<Rows>{p} = v * solver.singularValues().asDiagonal() * v.transpose();
  }
  return 0;
}
