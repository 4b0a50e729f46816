# A digest of the sources, by which a worker knows that it can read a client's bytes. Editing any of
# them configures the build again, and recompiles one small file.
file(GLOB_RECURSE digested CONFIGURE_DEPENDS cpp/*.cpp cpp/*.hpp python/corefit/*.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${digested})
set(digest "")
foreach(path IN LISTS digested)
  file(SHA256 ${path} part)
  string(SHA256 digest "${digest}${part}")
endforeach()
string(SUBSTRING ${digest} 0 16 digest)
set_source_files_properties(cpp/src/runtime/build_id.cpp PROPERTIES
  COMPILE_DEFINITIONS COREFIT_SOURCE_DIGEST="${digest}" SKIP_UNITY_BUILD_INCLUSION ON)
