#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {

Kernels make_kernels() {
  Kernels kernels{};
  kernels.name = EIGEN_MAKESTRING(COREFIT_ISA);
  kernels.eigen_version = EIGEN_MAKESTRING(EIGEN_MAJOR_VERSION) "." EIGEN_MAKESTRING(
      EIGEN_MINOR_VERSION) "." EIGEN_MAKESTRING(EIGEN_PATCH_VERSION);
  install_vector_products(kernels);
  install_matrix_products(kernels);
  install_rough_gram(kernels);
  install_banded_rows(kernels);
  install_sparse_pairs(kernels);
  install_coded_products(kernels);
  install_level_products(kernels);
  install_scans(kernels);
  install_elementwise(kernels);
  install_decompositions(kernels);
  return kernels;
}

}  // namespace corefit::detail::COREFIT_ISA
