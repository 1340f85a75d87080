"""Times every rule on generated stations with their route tables, beside ABC."""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmarks.bench import Bench, add_options
from benchmarks.route_station import station


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--routes",
        nargs="+",
        type=int,
        default=[8, 30, 100],
        metavar="N",
        help="the stations' sizes, each taken to the nearest four (default: 8 30 100)",
    )
    add_options(parser)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench, plant = Bench(options, Path(scratch)), Path(scratch, "station.fsd")
        for size in options.routes:
            plant.write_text(text := station(size))
            routes, relays = text.count("\nroute "), text.count("\nrelay ")
            bench.measure(f"{routes} routes, {relays} relays, every rule on", plant, routes=routes)
    return bool(bench.faults)


if __name__ == "__main__":
    sys.exit(main())
