import doctest
import pkgutil
from importlib import import_module

import pytest


@pytest.mark.parametrize("layer", ["standards", "notation", "analysis"])
def test_examples_in_docstrings(layer):
    package = import_module(f"tolerance_wb.{layer}")
    modules = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    results = [doctest.testmod(import_module(module.name)) for module in modules]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0
