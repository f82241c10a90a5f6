// Functions of definite matrices from Eigen's eigenpairs, compiled for one ORDER. Real matrices of
// orders 2 and 3 take its closed forms.
#include <Eigen/Eigenvalues>
#include <complex>

constexpr int N = ORDER;
using Complex = std::complex<double>;

template <class Number, class Function>
static int apply(int count, const Number *a, Number *f, Function function) {
  using Matrix = Eigen::Matrix<Number, N, N>;
  Eigen::SelfAdjointEigenSolver<Matrix> solver;
  for (int i = 0; i < count; i++, a += N * N, f += N * N) {
    solver.computeDirect(Eigen::Map<const Matrix>(a));
    const Matrix &q = solver.eigenvectors();
    Eigen::Matrix<double, N, 1> weights = function(solver.eigenvalues().array());
    Eigen::Map<Matrix>{f}.noalias() = q * weights.asDiagonal() * q.adjoint();
  }
  return 0;
}

extern "C" int logm(int count, const double *a, double *f) {
  return apply(count, a, f, [](auto x) { return x.log().eval(); });
}

extern "C" int powm(int count, const double *a, double *f) {
  return apply(count, a, f, [](auto x) { return (x.log() * -0.3).exp().eval(); });
}

extern "C" int hermitian_sqrtm(int count, const Complex *a, Complex *f) {
  return apply(count, a, f, [](auto x) { return x.sqrt().eval(); });
}

extern "C" int hermitian_logm(int count, const Complex *a, Complex *f) {
  return apply(count, a, f, [](auto x) { return x.log().eval(); });
}
