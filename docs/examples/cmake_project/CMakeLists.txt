cmake_minimum_required(VERSION 3.21)
project(with_eigen LANGUAGES CXX)

if(COREFIT_CLONE)
  add_subdirectory(${COREFIT_CLONE} corefit)
else()
  find_package(corefit REQUIRED)
endif()
find_package(Eigen3 REQUIRED)

add_executable(with_eigen with_eigen.cpp)
target_link_libraries(with_eigen PRIVATE corefit::corefit Eigen3::Eigen)
