"""Files as an MP85A writes them (manual, chapter 17), made without hbk."""

import math

CURVE_HEADER = """\
[TYPE]
C85
[HEADER]
HBM MP85 Curve
Version;1.0.1
File Name;01000384.C85
TCP/IP Address;127.0.0.1
Parameter Set;1
Parameter Set Name;Default ParaSet
Date/Time of Process Start;24.05.2011/13:25:14!
Project Name;Benchmark
Workpiece Id;Bush
Process Nr.;00384

Travel [ mm];Force [ kN];Time offset [s]
[DATA]
"""
# The columns: unit of y, process number, process status, end reason, and the highest y of 9 windows.
RESULT_OBJECTS = [(0x2122, 2), (0x2950, 1), (0x2950, 2), (0x2950, 6)] + [
    (0x2943 + window, 36) for window in range(9)
]


def curve_rows(points: int, burr: float = 0.0) -> list[tuple[str, str, str]]:
    """10 mm against a rough spring of 0.5 kN/mm, with `burr` kN more around 5 mm."""
    rows = []
    for point in range(points):
        x = 10 * point / points
        y = x / 2 + 0.05 * math.sin(point) + (burr if 4.9 < x < 5.1 else 0)
        rows.append((f"{round(x, 3):g}", f"{round(y, 3):g}", f"{point / 1000:6.3f}"))
    return rows


def curve_file(rows: list[tuple[str, str, str]]) -> bytes:
    return (CURVE_HEADER + "".join(";".join(row) + "\n" for row in rows)).replace("\n", "\r\n").encode()


def results_header() -> str:
    numbers = ";".join(str(index << 16 | sub) for index, sub in RESULT_OBJECTS)
    titles = ";".join(f"Title {column}" for column in range(len(RESULT_OBJECTS)))
    return f"[TYPE]\nR85\n[HEADER]\nVersion;1.0.1\n[CANOBJ];{numbers}\nStart;{titles}\n[DATA]\n"


def result_peaks(row: int) -> list[float]:
    return [(row * 7 + window * 1009) % 9973 / 1000 for window in range(9)]


def result_line(row: int) -> str:
    start = f"{row // 86400 + 1:02}.05.2011/{row // 3600 % 24:02}:{row // 60 % 60:02}:{row % 60:02}!"
    return f"{start};kN;{row};21514;4;{';'.join(map(str, result_peaks(row)))}\n"
