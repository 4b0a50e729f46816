#include <iostream>

#include "check.hpp"

int main() {
  int failed = 0;
  for (const corefit::tests::Test& test : corefit::tests::all_tests()) {
    try {
      test.run();
    } catch (const std::exception& error) {
      std::cout << "FAILED " << test.name << ": " << error.what() << '\n';
      failed += 1;
    }
  }
  std::cout << corefit::tests::all_tests().size() << " tests on " << corefit::build_info().simd
            << ", " << failed << " failed\n";
  return failed == 0 ? 0 : 1;
}
