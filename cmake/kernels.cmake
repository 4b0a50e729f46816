# The kernels, compiled once for each instruction set. Each variant has its own namespace and its
# own name for Eigen, or the linker could hand an AVX function to a CPU without AVX.
file(GLOB kernel_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cpp/src/kernels/isa/*.cpp)

function(corefit_add_kernels name)
  set(target corefit_kernels_${name})
  add_library(${target} OBJECT ${kernel_sources})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/cpp/src)
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_SOURCE_DIR}/third_party/eigen)
  target_compile_definitions(${target} PRIVATE
    COREFIT_ISA=${name} Eigen=corefit_eigen_${name} EIGEN_DONT_PARALLELIZE EIGEN_NO_DEBUG
    EIGEN_USE_AVX512_TRSM_KERNELS=0) # Those alone would add a third to the build time.
  # GCC 12 warns wrongly inside its own AVX-512 headers.
  target_compile_options(${target} PRIVATE ${ARGN}
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized -Wno-uninitialized -Wno-ignored-attributes>)
  if(NOT COREFIT_SANITIZE)
    target_compile_options(${target} PRIVATE -O3)
  endif()
  # One unit parses Eigen once.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  target_sources(corefit PRIVATE $<TARGET_OBJECTS:${target}>)
endfunction()

corefit_add_kernels(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
  corefit_add_kernels(avx2 -mavx2 -mfma)
  corefit_add_kernels(avx512 -mavx2 -mfma -mavx512f -mavx512dq -mavx512vl)
  target_compile_definitions(corefit PRIVATE COREFIT_X86_VARIANTS)
endif()
