"""Builds the C parts with CMake, and puts them inside the Python package."""
import os
import re
import shutil
import subprocess
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
NEEDS = "Building sumcolor needs cmake, make, a C compiler and jansson; see docs/python.md"


class BuildWithCMake(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if not shutil.which("cmake"):
            raise SystemExit(NEEDS)
        # An editable install finds the checkout's own build.
        build = ROOT / "build" / ("" if self.editable_mode else "python/cmake")
        subprocess.run(["cmake", "-S", ROOT, "-B", build, *([] if self.editable_mode else ["-DSUMCOLOR_INSTALL=OFF"]),
                        *os.environ.get("CMAKE_ARGS", "").split()], check=True)
        subprocess.run(["cmake", "--build", build, "--target", "sumcolor", "sumcolor_bridge", "-j",
                        os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))], check=True)
        native = Path(self.build_lib) / "sumcolor" / "native"
        shutil.copytree(ROOT / "params", native / "sumcolor-presets", dirs_exist_ok=True)
        for name in ("sumcolor", "sumcolor-bridge.so"):
            shutil.copy(build / name, native)


class Compiled(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


setup(version=re.findall(r"project\(sumcolor VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      cmdclass={"build_py": BuildWithCMake}, distclass=Compiled, options={"build": {"build_base": "build/python"}})
