// Eigen's matrix functions over whole batches of row-major matrices, compiled for one ORDER.
// Eigen sees each transposed, and the function of a transpose is the transpose of the function.
#include <Eigen/Eigenvalues>
#include <unsupported/Eigen/MatrixFunctions>

constexpr int N = ORDER;
using Matrix = Eigen::Matrix<double, N, N>;
using Eigen::Map;

extern "C" int expm(int count, const double *a, double *f) {
  for (int i = 0; i < count; i++, a += N * N, f += N * N)
    Map<Matrix>{f} = Matrix(Map<const Matrix>(a)).exp();
  return 0;
}

template <bool direct> static int root(int count, const double *a, double *f) {
  Eigen::SelfAdjointEigenSolver<Matrix> solver;
  for (int i = 0; i < count; i++, a += N * N, f += N * N) {
    Matrix matrix = Map<const Matrix>(a);
    direct ? solver.computeDirect(matrix) : solver.compute(matrix);
    Map<Matrix>{f} = solver.operatorSqrt();
  }
  return 0;
}

extern "C" int sqrtm(int count, const double *a, double *f) { return root<false>(count, a, f); }

extern "C" int sqrtm_direct(int count, const double *a, double *f) {
  return root<true>(count, a, f);
}
