# Each target sets up what it needs in .venv and build/.
PYTHON ?= python3
FUZZ_SECONDS ?= 180
export PATH := $(CURDIR)/.venv/bin:$(PATH)
BIN := .venv/bin
JOBS := $(shell getconf _NPROCESSORS_ONLN)
CPP_FILES = $(shell find cpp tests docs -name '*.cpp' -o -name '*.hpp')
CTEST := $(BIN)/ctest --output-on-failure --no-tests=error -j $(JOBS) --test-dir
PYTEST := $(BIN)/pytest -n $(JOBS) --dist worksteal

# $(call cpp_tests,folder,CMake options)
define cpp_tests
	$(BIN)/cmake -S . -B build/$(1) -G Ninja -DCOREFIT_TESTS=ON $(2)
	$(BIN)/cmake --build build/$(1) -j $(JOBS)
	$(CTEST) build/$(1)
endef

# $(call outside_project,folder,CMake options)
define outside_project
	$(BIN)/cmake -S docs/examples/cmake_project -B build/$(1) -G Ninja $(2)
	$(BIN)/cmake --build build/$(1) -j $(JOBS)
	build/$(1)/with_eigen
endef

.PHONY: demo test test-long lint format reference bench evidence wheel extras cmake-users install asan tsan clang no-avx aarch64 fuzz huge

demo: .venv/demo.done install
	$(BIN)/python docs/examples/demo.py

test: .venv/test.done install
	$(CTEST) build/python
	$(PYTEST) -m "not long"

# The long simulations, and the rest of each product of parameters.
test-long: .venv/test.done install
	$(PYTEST) -m long

lint: .venv/lint.done
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	@$(BIN)/clang-format --dry-run --Werror $(CPP_FILES)
	$(BIN)/cmake -S . -B build/lint -G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCOREFIT_TESTS=ON \
		-DCOREFIT_PYTHON=ON -DPython_EXECUTABLE=$(CURDIR)/$(BIN)/python \
		-Dpybind11_DIR=$$($(BIN)/python -m pybind11 --cmakedir)
	sed -n 's/^ *"file": "\(.*\)",$$/\1/p' build/lint/compile_commands.json | grep -v avx512 \
		| xargs -P $(JOBS) -I {} $(BIN)/clang-tidy --quiet -p build/lint {}

format: .venv/lint.done
	$(BIN)/ruff format .
	@$(BIN)/clang-format -i $(CPP_FILES)

# Rewrites docs/reference.md from the docstrings.
reference: .venv/test.done install
	$(BIN)/python docs/make_reference.py

# Rewrites the tables in docs/benchmarks.md. BENCH picks some, as bench/run.py explains.
# adelie declares an old NumPy, but runs on the one that the other peers use.
bench: .venv/bench.done install
	-$(BIN)/pip install --quiet --no-deps adelie
	$(BIN)/python bench/run.py $(BENCH)

# Rewrites the tables and pictures in docs/evidence.md.
evidence: .venv/bench.done install
	for script in bench/evidence_*.py; do $(BIN)/python $$script || exit 1; done

# Builds dist/ from an sdist, and tries the wheel from Python and from CMake. Needs libeigen3-dev.
wheel: .venv/wheel.done
	tests/check_wheel.sh

# Installs a wheel with no extra, and with each alone, and runs the feature. EXTRAS picks some.
extras: .venv/build.done
	rm -rf build/extras
	$(BIN)/pip wheel --quiet --no-build-isolation --no-deps --wheel-dir build/extras . \
		--config-settings build-dir=build/python
	tests/check_extras.sh build/extras/*.whl $(EXTRAS)

# The outside CMake project, with corefit as a subdirectory, and then as installed from that build.
cmake-users: .venv/build.done
	$(call outside_project,subdirectory,-DCOREFIT_CLONE=$(CURDIR) -DCMAKE_CXX_FLAGS=-ffast-math)
	$(BIN)/cmake --install build/subdirectory --prefix build/prefix
	$(call outside_project,installed,-DCMAKE_PREFIX_PATH=$(CURDIR)/build/prefix)

asan: .venv/build.done
	$(call cpp_tests,asan,-DCOREFIT_SANITIZE=address$(COMMA)undefined $(SANITIZED))

tsan: .venv/build.done
	$(call cpp_tests,tsan,-DCOREFIT_SANITIZE=thread $(SANITIZED))

clang: .venv/build.done
	$(call cpp_tests,clang,-DCMAKE_CXX_COMPILER=$(CLANG))

# These two need Debian's qemu-user, and the second g++-aarch64-linux-gnu.
no-avx: install
	qemu-x86_64 -cpu Nehalem build/python/tests/cpp/corefit_tests
	qemu-x86_64 -cpu Nehalem $(BIN)/python docs/examples/first_fit.py

aarch64: .venv/build.done
	$(call cpp_tests,aarch64,--toolchain $(CURDIR)/cmake/aarch64.cmake)

fuzz: install
	$(BIN)/cmake -S . -B build/asan -G Ninja -DCOREFIT_TESTS=ON -DCOREFIT_SANITIZE=address,undefined $(SANITIZED)
	$(BIN)/cmake --build build/asan -j $(JOBS) --target fuzz_structure
	build/asan/tests/cpp/fuzz_structure $(FUZZ_SECONDS)
	$(BIN)/python tests/python/panel/fuzz_coreset_file.py $(FUZZ_SECONDS)

# More than 2^31 entries. Needs about 12 GB of memory.
huge: .venv/test.done install
	COREFIT_HUGE=1 $(BIN)/pytest tests/python/matrix/test_huge.py

install: .venv/build.done
	$(BIN)/pip install --quiet --no-build-isolation --no-deps --force-reinstall . \
		--config-settings build-dir=build/python --config-settings cmake.define.COREFIT_TESTS=ON

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/%.done: $(wildcard requirements/*.txt) | $(BIN)/python
	$(BIN)/pip install --quiet -r requirements/$*.txt
	touch $@

COMMA := ,
CLANG ?= clang++
SANITIZED := -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-Og -g1 -D_GLIBCXX_ASSERTIONS"
