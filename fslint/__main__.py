"""`python -m fslint`."""

import os
import sys


def _forget_working_folder() -> None:
    """`-m` puts it first on the import path, where a design repository's `lark.py` would be run."""
    # Only what Python has already loaded may be used until this is done, so not pathlib.
    home = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))  # noqa: PTH120
    here = os.path.realpath(os.curdir)
    if here != home:  # worker processes must still find an fslint that is run from its source
        sys.path[:] = [folder for folder in sys.path if os.path.realpath(folder) != here]


if __name__ == "__main__":
    _forget_working_folder()

    from fslint.cli.main import run

    run()
