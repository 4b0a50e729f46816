# Installs the library for find_package(corefit).
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/corefit)

install(TARGETS corefit EXPORT corefit-targets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/cpp/include/corefit TYPE INCLUDE)
install(EXPORT corefit-targets NAMESPACE corefit:: DESTINATION ${package_dir})
write_basic_package_version_file(corefit-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_SOURCE_DIR}/cmake/corefit-config.cmake
              ${PROJECT_BINARY_DIR}/corefit-config-version.cmake
        DESTINATION ${package_dir})
