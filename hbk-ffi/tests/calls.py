"""Prints a C program that calls every function of hbk.h with NULL for each pointer and 1 for each number."""

import re
import sys
from pathlib import Path

header = re.sub(r"//.*|/\*[\s\S]*?\*/|^#.*", "", Path(sys.argv[1]).read_text(), flags=re.MULTILINE)
functions = re.findall(r"^(\w[\w ]*[ *])(hbk_\w+)\(([^()]*)\);", header, flags=re.MULTILINE)
assert len(functions) > 200, "the header was not understood"


def argument(parameter):
    kind = parameter.split()[-2]
    if "*" in parameter:
        return "NULL"
    return f"({kind}){{0}}" if kind.startswith("hbk_") else "1"


print('#include "check.h"\nint main(void) {')
for result, name, parameters in functions:
    call = f"{name}({'' if parameters == 'void' else ', '.join(map(argument, parameters.split(',')))})"
    if name != "hbk_panic":
        print(f"GIVES(HBK_ERROR_NULL, {call});" if result == "hbk_status " else f"{call};")
print("return failures != 0;\n}")
