"""Waivers, and DS08."""

import pytest

from tests.support.linting import codes, lint, only

WAIVER = "# fslint: waive TC10 in a dry tunnel"
OTHER = "\ntrack 2 { length: 2 km }"


@pytest.mark.parametrize(
    "text",
    [
        f"track 1 {{ length: 2 km }} {WAIVER}",
        f"{WAIVER}\ntrack 1 {{ length: 2 km }}",
        f"{WAIVER}\n# see the trial of 12 May\ntrack 1 {{ length: 2 km }}",
        f"track 1 {{\n  {WAIVER}\n  length: 2 km\n}}",
        "track 1 { length: 2 km } #FSLINT: Waive track-length: in a dry tunnel",
    ],
)
def test_a_waiver_covers_its_own_declaration_only(text):
    result = lint(text + OTHER, "TC10,DS08")
    assert only(result).subject == "track 2"
    assert [(item.subject, item.reason) for item in result.waived] == [
        ("track 1", "in a dry tunnel")
    ]


@pytest.mark.parametrize(
    ("comment", "said"),
    [
        ("# fslint: waive TC10", "gives no reason"),
        ("# fslint: waive TC10 ...", "gives no reason"),
        ("# fslint: waive TC99 because", "not a rule"),
        ("# fslint: waive DS04 because", "cannot be waived"),
        ("# fslint: waive TC05 because", "no TC05 finding"),
        ("# fslint: ignore TC10 because", "is written"),
        (f"\n\n{WAIVER}\n\nkey K", "not on, in or just before"),
    ],
)
def test_a_bad_waiver_waives_nothing(comment, said):
    result = lint(f"track 1 {{ length: 2 km }} {comment}", "TC10,TC05,DS08")
    assert sorted(codes(result)) == ["DS08", "TC10"]
    assert any(said in finding.message for finding in result.findings)


def test_a_waiver_in_quotes_is_only_text():
    assert codes(lint(f'track 1 {{ length: 2 km; note: "{WAIVER}" }}', "TC10,DS08")) == ["TC10"]


@pytest.mark.parametrize("select", ["DS08", "DS08,TC14"])
def test_a_waiver_of_a_check_that_did_not_run_is_not_stale(select):
    assert codes(lint("track 1 { length: 9 m } # fslint: waive TC14 rusty siding", select)) == []


def test_a_waiver_may_stand_where_the_finding_points():
    design = "lever S\nkey O\nrelay W = closed # fslint: waive WR01 closing in May\nrelay H = S[i] & W & O\n"
    result = lint(design + "occupation B { lever: S[i]; h: H; w: W }", "WR01,DS08")
    assert (codes(result), len(result.waived)) == ([], 1)
