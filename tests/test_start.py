import os
import subprocess
import sys

import pytest

INTERRUPTED_IMPORT = """
import runpy, sys

class Interrupt:
    def find_spec(self, name, *_):
        if name == "click":
            raise KeyboardInterrupt

sys.meta_path.insert(0, Interrupt())
runpy.run_module("cutwater.cli", run_name="__main__")
"""


def test_ctrl_c_during_start_up_prints_one_line():
    done = subprocess.run([sys.executable, "-c", INTERRUPTED_IMPORT], capture_output=True)
    assert (done.returncode, done.stderr.strip()) == (130, b"cutwater: interrupted")


@pytest.mark.parametrize("code_page", ["cp437", "cp1252"])
def test_a_formula_stays_readable_in_a_narrow_code_page(code_page):
    done = subprocess.run(
        [sys.executable, "-m", "cutwater.cli", "calc", "npsha-gauge", "suction=5psig", "temperature=160F"],
        capture_output=True,
        encoding=code_page,
        env=os.environ | {"PYTHONIOENCODING": code_page},
        check=True,
    )
    assert "atmosphere - vapor pressure) / (rho g)" in done.stdout
    assert "\\" not in done.stdout
