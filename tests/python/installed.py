"""What a new user does first. tests/checks/python-install.sh runs it after `hbk demo`."""

import sys
from importlib.metadata import entry_points
from pathlib import Path

import hbk
from hbk.mp85a import Condition, ProcessSettings, Window

package = Path(hbk.__file__).parent
assert package.is_relative_to(sys.prefix), package
assert (package / "py.typed").exists() and (package / "_native.pyi").exists()
assert entry_points(group="pytest11")["hbk"].value == "hbk.pytest_plugin"
assert len(hbk.read_curve(next(Path("hbk-demo").glob("*.[CD]85")))) > 100

with hbk.Simulator("mp85a") as sim, hbk.connect(sim.url, timeout=60).mp85a() as press:
    press.set_range_window(x=(-1, 12), y=(-1, 12))
    # The built-in press passes 2 kN on its way through this window.
    press.define_window(1, Window(x=(3, 9), y=(0, 2), entry="left", exit="right"))
    press.set_process_settings(ProcessSettings(stop=Condition(y_above=8)))
    press.wait_until_ready(60)
    result = press.wait_for_result(press.start(), 120)
    assert [(reason.window, reason.side) for reason in result.reasons] == [(1, "top")], result
    assert press.curve(result).y.max() > 7
