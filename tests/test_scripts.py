import os
import shutil
import subprocess
from pathlib import Path

import pytest

PACKAGES = Path(__file__).parent.parent / "scripts/lib/packages.sh"


@pytest.mark.skipif(not shutil.which("apt-cache"), reason="needs Debian or Ubuntu")
@pytest.mark.parametrize("question", ["is_installed", "is_offered"])
@pytest.mark.parametrize(("package", "exit_code"), [("bash", 0), ("no-such-package-at-all", 1)])
def test_packages_are_found_under_pipefail_in_any_language(question, package, exit_code):
    command = ["bash", "-euo", "pipefail", "-c", '. "$1"; "$2" "$3"', "-"]
    answer = subprocess.run(
        [*command, PACKAGES, question, package], env={**os.environ, "LANGUAGE": "es"}, check=False
    )
    assert answer.returncode == exit_code
