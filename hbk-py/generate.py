"""Writes each family's codes.py and objects.py from the dictionaries.

After changing a dictionary, run `tests/checks/python.sh --generate`.
"""

import importlib.util
import re
import subprocess
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).parent / "python" / "hbk"
FAMILIES = {"mp85a": "mp85a", "mp60": "mp60", "digiclip": "df31dn", "ml77b": "ml77b"}
PLAIN_TYPES = {"f32": "float", "bool": "bool", "string": "str", "domain": "bytes"}
NOTICE = "# Generated from the dictionary by hbk-py/generate.py. Do not edit.\n"


def load_native(library: str) -> Any:
    """The native module alone, because the package cannot be imported while these files are stale."""
    spec = importlib.util.spec_from_file_location("_native", library)
    assert spec is not None and spec.loader is not None
    native = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(native)
    return native


def docstring(text: str, indent: str) -> list[str]:
    text = re.sub(r"\[(`[^`]*`)\](\([^)]*\))?", r"\1", " ".join(text.split()))
    text = text.replace("\\", "\\\\").replace('"', "'")
    lines = textwrap.wrap(f'"""{text}', 105, initial_indent=indent, subsequent_indent=indent)
    return [*lines, f'{indent}"""'] if len(lines) > 1 else [f'{indent}"""{text}"""'] * bool(text)


def constant(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|\W", "_", name).upper()


def name_of(meaning: Any) -> str:
    return str(meaning[0][1].rpartition(".")[2])


def enum_lines(meaning: Any) -> Iterator[str]:
    (base, _), (description, members) = meaning
    yield from [f"class {name_of(meaning)}({base}):", *docstring(description, "    "), ""]
    for (identifier, value), (label, about) in members:
        if base == "Code":
            yield f"    {constant(identifier)} = {value}, {label!r}"
        elif value.bit_count() == 1:
            yield f"    {identifier} = 0x{value:X}"
        else:
            shift = (value & -value).bit_length() - 1
            yield from ["    @property", f"    def {label}(self) -> int:", *docstring(about, " " * 8)]
            yield f"        return int(self) >> {shift} & 0x{value >> shift:X}"
            continue
        yield from docstring(about, "    ")


def family_files(native: Any, family: str, model: str) -> Iterator[tuple[str, list[str]]]:
    objects = native.call("device", "declarations", model)
    enums = sorted(native.call("device", "enums", model), key=name_of)
    own = [meaning for meaning in enums if meaning[0][1].startswith(family)]
    lines = [f'"""The codes and flag words of `hbk.{family}`."""']
    lines += [f"from ..dictionary import {', '.join(sorted({meaning[0][0] for meaning in own}))}"]
    for module, _, name in (meaning[0][1].rpartition(".") for meaning in enums if meaning not in own):
        lines += [f"from ..{module} import {name} as {name}"]
    yield "codes.py", lines + [line for meaning in own for line in enum_lines(meaning)]

    lines = [f'"""The names of the objects of `hbk.{family}`, for `Device.read` and `Device.write`."""']
    lines += ["from ..dictionary import Name", "from . import codes", ""]
    for ((name, data_type), description), meaning in objects:
        value_type = f"codes.{name_of(meaning)}" if meaning else PLAIN_TYPES.get(data_type, "int")
        lines += [f"{constant(name)}: Name[{value_type}] = Name({name!r})", *docstring(description, "")]
    if objects:
        yield "objects.py", lines


def generate(library: str) -> dict[Path, str]:
    native, files = load_native(library), {}
    for family, model in FAMILIES.items():
        for name, lines in family_files(native, family, model):
            path = PACKAGE / family / name
            formatter = [sys.executable, "-m", "ruff", "format", "--no-cache", "--stdin-filename", str(path)]
            files[path] = subprocess.check_output(
                formatter, input=NOTICE + "\n".join(lines), encoding="utf-8"
            )
    return files


if __name__ == "__main__":
    for path, text in generate(sys.argv[1]).items():
        path.write_text(text, encoding="utf-8", newline="\n")
