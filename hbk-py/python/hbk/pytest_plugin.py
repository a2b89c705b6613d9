"""Fixtures that give each test a new simulated device. Installing the package makes pytest load them.

``@pytest.mark.hbk("mp60", hold=(1000, 0))`` chooses the model and options; the default is an MP85A.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pytest

import hbk


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "hbk(model, **options): what the hbk fixtures simulate")


def _marked(request: pytest.FixtureRequest) -> tuple[tuple[Any, ...], dict[str, Any]]:
    marker = request.node.get_closest_marker("hbk")
    return ((), {}) if marker is None else (marker.args, dict(marker.kwargs))


@pytest.fixture
def hbk_machine(request: pytest.FixtureRequest) -> hbk.SimulatedDevice:
    """A new device in virtual time, from the machine's side: sensors, inputs and faults."""
    arguments, options = _marked(request)
    return hbk.SimulatedDevice(*arguments, **options)


@pytest.fixture
def hbk_device(hbk_machine: hbk.SimulatedDevice) -> Iterator[hbk.Device]:
    """A connection to ``hbk_machine``."""
    with hbk_machine.connect() as device:
        yield device


@pytest.fixture
def hbk_simulator(request: pytest.FixtureRequest) -> Iterator[hbk.Simulator]:
    """Another new device, which runs by the clock and has a ``url``."""
    arguments, options = _marked(request)
    with hbk.Simulator(*arguments, **options) as simulator:
        yield simulator
