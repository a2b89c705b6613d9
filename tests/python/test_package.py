"""The package's source against the dictionaries, the native module and the guide."""

import ast
import doctest
import functools
import os
import re
import runpy
from pathlib import Path

import pytest

import hbk

ROOT = Path(__file__).parents[2]
PACKAGE = Path(hbk.__file__).parent
GUIDE = (ROOT / "docs/python.md").read_text(encoding="utf-8")


def test_the_generated_modules_are_fresh():
    files = runpy.run_path(str(ROOT / "hbk-py/generate.py"))["generate"](os.environ["HBK_NATIVE"])
    stale = [str(path) for path, text in files.items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run tests/checks/python.sh --generate"


def test_each_native_operation_is_called_with_its_arguments():
    """Calls go by name, so neither the compiler nor stubtest would notice a slip."""
    declared = set()
    for path in (ROOT / "hbk-py/src").glob("*.rs"):
        for table in re.findall(r"^operations!\(.*?^}\);", path.read_text(), re.S | re.M):
            for name, arguments in re.findall(r"^    (\w+)\((.*?)\)(?:;| =>)", table, re.S | re.M):
                count = len(re.findall(r"[^,]+", re.sub(r"<.*?>", "", arguments)))
                declared.add((name, count))

    called = set()
    for path in [*PACKAGE.rglob("*.py"), ROOT / "hbk-py/generate.py"]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            function = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
            if re.search(r"(^|\.)(_?call|_do)$", function):
                arguments = node.args[1:] if re.search(r"^call|native\.call", function) else node.args
                if isinstance(arguments[0], ast.Constant):
                    called.add((arguments[0].value, len(arguments) - 1))
    assert called == declared


def test_the_package_example():
    assert doctest.testmod(hbk) == (0, 2)


def test_the_guide(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"^```python\n(.*?)^```", GUIDE, re.S | re.M)
    assert len(blocks) > 5
    names = {}
    for block in blocks:
        exec(block, names)


@pytest.mark.hbk("mp85a", hold=(2, 0.5))
def test_the_guides_test(hbk_machine, hbk_device):
    (block,) = re.findall(r"^```python\n(import pytest.*?)^```", GUIDE, re.S | re.M)
    names = {}
    exec(block, names)
    names["test_a_broken_sensor_is_noticed"](hbk_machine, hbk_device)


def test_the_table_of_capabilities_names_what_exists():
    header = (ROOT / "include/hbk.h").read_text(encoding="utf-8")
    rows = [line.split(" | ") for line in (ROOT / "docs/capabilities.md").read_text("utf-8").splitlines()]
    rows = [row for row in rows if len(row) == 4]
    assert len(rows) > 40
    for _, _, c, python in rows:
        for name in re.findall(r"`(\w+)\*?`", c):
            assert f"hbk_{name}" in header
        owner = hbk
        for path in re.findall(r"`([\w.]+)`", python.replace("`logging`", "")):
            # A short name continues the path before it.
            *parents, name = path.split(".")
            owner = functools.reduce(getattr, parents, hbk) if parents else owner
            assert hasattr(owner, name) or hasattr(hbk, name), path
