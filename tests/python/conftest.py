import os

import pytest

from hbk.mp85a import Condition, ProcessSettings

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture
def press(hbk_device):
    """An MP85A in virtual time, set up for the built-in press."""
    press = hbk_device.mp85a()
    press.set_range_window(x=(-1, 12), y=(-1, 12))
    press.set_process_settings(ProcessSettings(stop=Condition(y_above=8)))
    return press
