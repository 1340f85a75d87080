"""`python -m fslint`."""

import os
import sys


def _forget_working_folder() -> None:
    """`python -m` puts it first on the import path, where a design repository's `lark.py` would be
    run.
    """
    # Only what Python has already loaded may be used until this is done, so not pathlib.
    home = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))  # noqa: PTH120
    here = os.path.realpath(os.curdir)
    # It stays where PYTHONPATH names it, and where fslint is run from its source: workers need that.
    if not sys.flags.safe_path and here != home and os.path.realpath(sys.path[0]) == here:
        del sys.path[0]


if __name__ == "__main__":
    _forget_working_folder()

    from fslint.cli.main import run

    run()
