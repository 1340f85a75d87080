"""A linter for the design files of Italian (FS) relay interlockings.

>>> import fslint
>>> result = fslint.lint_string("plant P\\ntrack 1 { length: 1200 m }")
>>> [finding.rule for finding in result.findings]
['TC10']
"""

# Nothing is imported here: under `python -m` the working folder is still first on the path.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from fslint.api import (
        Finding,
        FslintError,
        Result,
        Skipped,
        lint_path,
        lint_paths,
        lint_string,
    )

__version__ = "0.1.0"
__all__ = ["Finding", "FslintError", "Result", "Skipped", "lint_path", "lint_paths", "lint_string"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads the API on first use, so that the command line pays only for what it runs."""
        if name not in __all__:
            raise AttributeError(f"module 'fslint' has no attribute {name!r}")
        from fslint import api

        return getattr(api, name)
