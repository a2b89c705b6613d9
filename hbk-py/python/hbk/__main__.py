"""The ``hbk`` command, also as ``python -m hbk``."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the command with this process's arguments, and return its exit status."""
    # Python's own handler only takes a note, which nobody would read until the command is over.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_command(["hbk", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
