import re
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest


@pytest.fixture
def report(write, cli):
    def make(*arguments):
        code = cli("report", *arguments, "-o", "r.html").code
        text = Path("r.html").read_text()
        return code, ET.fromstring(re.sub(r"<!DOCTYPE html>|<meta [^>]*>", "", text))

    return make
