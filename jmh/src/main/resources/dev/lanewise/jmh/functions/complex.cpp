// Eigen's exponential over a whole batch of row-major complex matrices, compiled for one ORDER.
// Eigen sees each transposed, and the function of a transpose is the transpose of the function.
#include <complex>
#include <unsupported/Eigen/MatrixFunctions>

constexpr int N = ORDER;
using Number = std::complex<double>;
using Matrix = Eigen::Matrix<Number, N, N>;
using Eigen::Map;

extern "C" int complex_expm(int count, const Number *a, Number *f) {
  for (int i = 0; i < count; i++, a += N * N, f += N * N)
    Map<Matrix>{f} = Matrix(Map<const Matrix>(a)).exp();
  return 0;
}
