import pytest


@pytest.fixture
def compared(write, cli):
    """Compares two texts, each of which gets a plant block."""

    def run(old, new, *options):
        for name, text in (("old", old), ("new", new)):
            write(f"{name}/plant.fsd", text if text.startswith("plant ") else f"plant Test\n{text}")
        return cli("compare", "old", "new", *(options or ("--format", "json")))

    return run
