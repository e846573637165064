"""Builds the C library into the wheel of client/python."""

import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class WithLibrary(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        with tempfile.TemporaryDirectory() as build:
            subprocess.run(["cmake", "-B", build, "-DLIGHTCONE_CLIENT=OFF", "-DLIGHTCONE_TESTS=OFF",
                            "-DCMAKE_MODULE_LINKER_FLAGS=-s"], check=True)
            subprocess.run(["cmake", "--build", build, "--target", "lightcone-python", "--parallel", str(os.cpu_count())], check=True)
            shutil.copy(Path(build, "python/lightcone/liblightcone-python.so"), Path(self.build_lib, "lightcone"))


setup(
    version=re.findall(r"project\(lightcone VERSION ([0-9.]+)", Path("CMakeLists.txt").read_text())[0],
    packages=["lightcone"],
    package_dir={"lightcone": "client/python/lightcone"},
    package_data={"lightcone": ["py.typed"]},
    include_package_data=False,
    cmdclass={"build_py": WithLibrary},
    # Python reaches the library through ctypes, so one wheel serves all of its versions.
    options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}, "build": {"build_base": "build-wheel"}},
)
