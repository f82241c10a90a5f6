// Eigen's fixed-size Hermitian and generalized solvers, compiled for one ORDER and for real or
// complex entries (PARTS is 1 or 2). The arguments are those of eigen.cpp.
#include <Eigen/Eigenvalues>

constexpr int N = ORDER;
using Entry = std::conditional_t<PARTS == 2, std::complex<double>, double>;
using Matrix = Eigen::Matrix<Entry, N, N>;
using Rows = Eigen::Matrix<Entry, N, N, Eigen::RowMajor>;
using Vector = Eigen::Matrix<double, N, 1>;
using Eigen::Map;

extern "C" int pairs(int, int count, double *w, Entry *z, double *, Entry *k, Entry *m, int pencil) {
  Eigen::SelfAdjointEigenSolver<Matrix> standard;
  Eigen::GeneralizedSelfAdjointEigenSolver<Matrix> generalized;
  const Eigen::SelfAdjointEigenSolver<Matrix> &solver = pencil ? generalized : standard;
  for (int i = 0; i < count; i++, w += N, z += N * N, k += N * N, m += N * N) {
    if (pencil) {
      generalized.compute(Map<Rows>(k), Map<Rows>(m));
    } else {
      standard.compute(Map<Rows>(k));
    }
    Map<Vector>{w} = solver.eigenvalues();
    Map<Rows>{z} = solver.eigenvectors();
  }
  return 0;
}
