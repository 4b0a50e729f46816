"""`python -m corefit` shows the build, and where the C++ library is."""

import argparse
import json
from pathlib import Path

from . import _core, build_info


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m corefit", description=__doc__)
    parser.add_argument(
        "--cmake-dir", action="store_true", help="print the folder to give CMake as corefit_DIR"
    )
    if parser.parse_args().cmake_dir:
        print(Path(_core.__file__).parent / "lib" / "cmake" / "corefit")
    else:
        print(json.dumps(build_info(), indent=2))


if __name__ == "__main__":
    main()
