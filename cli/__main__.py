"""What the `cutwater` script and `python -m cutwater.cli` run."""

import sys


def start() -> int:
    """Run the command. The import is inside, so that an early Ctrl-C prints no traceback."""
    try:
        from .main import main

        return main()
    except KeyboardInterrupt:
        print("cutwater: interrupted", file=sys.stderr)
        return 130


if __name__ == "__main__":
    raise SystemExit(start())
