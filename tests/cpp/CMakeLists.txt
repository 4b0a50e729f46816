file(GLOB test_sources CONFIGURE_DEPENDS test_*.cpp)
add_executable(corefit_tests main.cpp ${test_sources})
set_target_properties(corefit_tests PROPERTIES UNITY_BUILD ${COREFIT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(corefit_tests PRIVATE ${PROJECT_SOURCE_DIR}/cpp/src)
target_compile_options(corefit_tests PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(corefit_tests PRIVATE corefit)

add_test(NAME best_instruction_set COMMAND corefit_tests)
add_test(NAME baseline COMMAND corefit_tests)
set_tests_properties(baseline PROPERTIES ENVIRONMENT COREFIT_SIMD=baseline)

# Less optimised builds leave inline functions of the standard library out of line.
if(TARGET corefit_kernels_avx2 AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT APPLE)
  foreach(name avx2 avx512)
    add_test(NAME ${name}_symbols_are_private COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DNAME=${name}
      "-DOBJECTS=$<TARGET_OBJECTS:corefit_kernels_${name}>" -P ${CMAKE_CURRENT_SOURCE_DIR}/private_symbols.cmake)
  endforeach()
endif()

add_executable(fuzz_structure EXCLUDE_FROM_ALL fuzz_structure.cpp)
target_link_libraries(fuzz_structure PRIVATE corefit)

# Listed so that the linter sees it. tests/check_wheel.sh builds it as a user would.
find_path(SYSTEM_EIGEN Eigen/SparseCore PATH_SUFFIXES eigen3)
if(SYSTEM_EIGEN)
  add_executable(with_eigen EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/examples/cmake_project/with_eigen.cpp)
  target_include_directories(with_eigen SYSTEM PRIVATE ${SYSTEM_EIGEN})
  target_link_libraries(with_eigen PRIVATE corefit)
endif()
