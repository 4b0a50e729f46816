cmake_minimum_required(VERSION 3.21)
project(corefit VERSION 0.2.0 LANGUAGES CXX)

option(COREFIT_PYTHON "Build the Python extension" OFF)
option(COREFIT_TESTS "Build the C++ tests" OFF)
option(COREFIT_UNITY "Compile each folder as one unit" ON)
option(COREFIT_ASSERTIONS "Check internal contracts, as the sanitizer builds always do" OFF)
set(COREFIT_SANITIZE "" CACHE STRING "A value for -fsanitize, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# A parent project may ask for -ffast-math, which would hide NaNs, or for no build type at all.
add_compile_options(-fno-fast-math $<$<CONFIG:>:-O2>)
# Neither flag changes a result: they let loops with sqrt and comparisons vectorise.
add_compile_options(-fno-math-errno -fno-trapping-math)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(COREFIT_SANITIZE)
  add_compile_options(-fsanitize=${COREFIT_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${COREFIT_SANITIZE})
endif()

if(COREFIT_ASSERTIONS OR COREFIT_SANITIZE)
  add_compile_definitions(COREFIT_ASSERTIONS)
endif()

find_package(Threads REQUIRED)
if(COREFIT_PYTHON)
  # The wheel carries the C++ library inside the package.
  set(CMAKE_INSTALL_LIBDIR corefit/lib)
  set(CMAKE_INSTALL_INCLUDEDIR corefit/include)
endif()
include(GNUInstallDirs)

file(GLOB sources CONFIGURE_DEPENDS cpp/src/*/*.cpp)
add_library(corefit STATIC ${sources})
add_library(corefit::corefit ALIAS corefit)
target_compile_features(corefit PUBLIC cxx_std_20)
target_include_directories(corefit
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/cpp/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE cpp/src)
target_include_directories(corefit SYSTEM PRIVATE third_party/eigen)
# Every use of Eigen is under another name, so that a program may link its own copy.
target_compile_definitions(corefit PRIVATE Eigen=corefit_eigen COREFIT_VERSION="${PROJECT_VERSION}")
target_link_libraries(corefit PUBLIC Threads::Threads)
# Compiling each folder as one unit takes less than half the time.
set_target_properties(corefit PROPERTIES UNITY_BUILD ${COREFIT_UNITY} UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
include(cmake/kernels.cmake)
include(cmake/source_digest.cmake)

if(COREFIT_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  file(GLOB bindings CONFIGURE_DEPENDS cpp/bindings/*.cpp)
  pybind11_add_module(_core NO_EXTRAS ${bindings})
  target_include_directories(_core PRIVATE cpp/src)
  set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(_core PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(_core PRIVATE corefit)
  install(TARGETS _core DESTINATION corefit)
endif()

include(cmake/install.cmake)

if(COREFIT_TESTS)
  enable_testing()
  add_subdirectory(tests/cpp)
endif()
