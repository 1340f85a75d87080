"""What can be checked of the VS Code extension without Node.js."""

import json
import re

from fslint.design.plant import KINDS
from tests.support.linting import ROOT


def read(name):
    return json.loads((ROOT / "editors/vscode" / name).read_text(encoding="utf-8"))


def test_a_repository_can_change_no_setting():
    settings = read("package.json")["contributes"]["configuration"]["properties"]
    assert {setting["scope"] for setting in settings.values()} == {"machine"}


def test_the_manifest_speaks_both_languages():
    used = set(re.findall(r'"%(\w+)%"', json.dumps(read("package.json"))))
    assert used == read("package.nls.json").keys() == read("package.nls.it.json").keys()


def test_the_textmate_grammar_knows_every_kind():
    grammar = json.loads((ROOT / "editors/vscode/fsd.tmLanguage.json").read_text())
    declaration = next(
        item["match"] for item in grammar["patterns"] if "plant" in item.get("match", "")
    )
    assert [re.search(declaration, f"{kind} mSA(v) {{").groups() for kind in KINDS] == [
        (kind, "mSA(v)") for kind in KINDS
    ]
