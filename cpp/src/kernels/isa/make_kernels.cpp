#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {

Kernels make_kernels() {
  Kernels table{};
  table.name = EIGEN_MAKESTRING(COREFIT_ISA);
  table.eigen_version = EIGEN_MAKESTRING(EIGEN_MAJOR_VERSION) "." EIGEN_MAKESTRING(
      EIGEN_MINOR_VERSION) "." EIGEN_MAKESTRING(EIGEN_PATCH_VERSION);
  install_vector_products(table);
  install_matrix_products(table);
  install_sparse_pairs(table);
  install_scans(table);
  install_elementwise(table);
  install_factorisations(table);
  return table;
}

}  // namespace corefit::detail::COREFIT_ISA
