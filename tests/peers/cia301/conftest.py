"""Simulators on loopback, and python-canopen networks that join their bus."""

import contextlib
import json
import os
import re
import subprocess

import canopen
import pytest

# Long enough for a heavily loaded machine; no test waits it out.
PATIENCE = 20


class Command:
    """Runs the hbk command."""

    def run(self, *arguments):
        call = [os.environ["HBK"], *map(str, arguments)]
        return subprocess.run(call, capture_output=True, text=True, timeout=120)

    def text(self, *arguments):
        done = self.run(*arguments)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def json(self, *arguments):
        return [json.loads(line) for line in self.text(*arguments, "--json").splitlines()]

    def value(self, url, name):
        return self.json("read", url, name, "--timeout", PATIENCE)[0]["value"]


class Bench:
    """A simulator whose device is node 3, and a network on its bus."""

    def __init__(self, stack, folder, model, *options):
        call = [os.environ["HBK"], "sim", model, "--slcan", "127.0.0.1:0", *options]
        process = stack.enter_context(subprocess.Popen(call, stdout=subprocess.PIPE, text=True))
        stack.callback(process.terminate)
        self.urls = []
        while (line := process.stdout.readline().strip()) != "ready":
            assert line, "the simulator did not start"
            self.urls.append(line)
        self.url = next(url for url in self.urls if url.startswith("canopen"))
        self.link = self.url.split("?")[0]
        self.eds = folder / f"{model}.eds"
        self.eds.write_text(Command().text("export", "eds", model))

        address = re.search(r"//(.*)", self.link)[1]
        self.network = canopen.Network()
        self.network.NOTIFIER_CYCLE = 0.02
        self.network.connect(interface="slcan", channel=f"socket://{address}", sleep_after_open=0)
        stack.callback(self.network.disconnect)
        self.node = self.network.add_node(3, str(self.eds))
        self.node.sdo.RESPONSE_TIMEOUT = PATIENCE


@pytest.fixture
def hbk():
    return Command()


@pytest.fixture
def start(tmp_path):
    with contextlib.ExitStack() as stack:
        yield lambda *arguments: Bench(stack, tmp_path, *arguments)
