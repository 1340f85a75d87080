"""The prover and exhaustive enumeration must agree on small random circuits."""

import random
from collections import Counter

import pytest

from fslint.logic.budget import finished
from fslint.logic.model.moves import Pace
from fslint.logic.prover import Prover
from tests.support.linting import lint, read
from tests.support.oracle.buzzing import always_settles, buzzing_cones, can_buzz, can_settle
from tests.support.oracle.circuits import names_felt, names_in
from tests.support.oracle.conditions import BROKEN, REACHED, NeverWatch, PossibleWatch
from tests.support.oracle.machine import Machine
from tests.support.oracle.occupations import OCCUPATION_WATCHES, cone_of_occupation, repeaters
from tests.support.oracle.random_circuits import random_design
from tests.support.oracle.runs import Watch, all_facts, facts_after, moves_of, replay
from tests.support.oracle.text import text_of

DESIGNS = 120
BATCHES = 2
RULES = "RL01,RL02,RL09,RL10,RL11,WR01,WR02,WR03"


class Comparison:
    """Each method asserts that the prover is right, and gives the verdict."""

    def __init__(self, design):
        self.design, self.plant = design, Machine(design)
        self.result = lint(text_of(design), RULES)
        assert {f.rule for f in self.result.findings} <= set(RULES.split(",")) - {"RL02"}
        self.buzzes = [finding for finding in self.result.findings if finding.rule == "RL09"]

    def findings(self, code, subject):
        return [f for f in self.result.findings if (f.rule, f.subject) == (code, subject)]

    def missing(self, code, subject):
        skips = (s for s in self.result.skipped if (s.rule, s.subject) == (code, subject))
        return {name for skip in skips for name in skip.missing}

    def never(self, name):
        subject, watch = f"never {name}", NeverWatch(self.design, self.design.nevers[name])
        is_broken = BROKEN in all_facts(watch)
        if self._is_closed_only_at_the_start(name, watch):
            is_broken = bool(self.findings("RL01", subject))
        assert not (is_broken and self.findings("RL11", subject)), f"{subject} is not empty"
        return self._safety("RL01", subject, watch, is_broken)

    def _is_closed_only_at_the_start(self, name, watch):
        """Which relays move first then depends on whether contacts with no effect count in the cone."""
        never, machine = self.design.nevers[name], watch.machine
        closed = machine.closed(never.circuit)
        if not never.in_passing or never.after or not closed(machine.start):
            return False
        opened = [state for state in machine.reachable if not closed(state)]
        later = onwards(machine, [*opened, *filter(machine.is_settled, machine.reachable)])
        return not any(map(closed, later))

    def possible(self, name):
        subject, watch = f"possible {name}", PossibleWatch(self.design, self.design.possibles[name])
        findings, missing = self.findings("RL10", subject), self.missing("RL10", subject)
        if missing:
            assert can_buzz(watch.machine), f"{subject} is skipped"
            return "skipped"
        assert bool(findings) == (REACHED not in all_facts(watch)), subject
        assert not any(finding.trace for finding in findings)
        assert findings or self.result.plants[0].passed.get("RL10")
        return "failed" if findings else "passed"

    def occupation(self, code):
        subject, watch = "occupation O", OCCUPATION_WATCHES[code](cone_of_occupation(self.design))
        facts, missing = all_facts(watch), self.missing(code, subject)
        is_inferred = not self.design.occupation.conditions
        if is_inferred and repeaters(self.design) != repeaters(self.design, names_felt):
            return "open"  # whether a relay with an idle contact is a repeater is left open
        if "conditions" in missing:
            assert is_inferred
            assert any(
                not any(map(watch.machine.closed(inferred), watch.machine.reachable))
                for inferred in watch.conditions.values()
            ), "the conditions can be read off H"
            return "skipped"
        untested = set(self.design.occupation.clearing) - facts if code == "WR03" else set()
        if untested and "case" in missing and BROKEN not in facts:
            return "untested"
        verdict = self._safety(code, subject, watch, BROKEN in facts)
        if verdict == "passed":
            assert self.result.plants[0].passed.get(code), f"{code} is not judged"
            assert code != "WR03" or facts, "WR03 passes, but nothing puts it to the test"
        return verdict

    def _safety(self, code, subject, watch, is_broken):
        if findings := self.findings(code, subject):
            for finding in findings:
                self._check_trace(finding, watch)
            return "failed"
        assert not is_broken, f"{code} is missed for {subject}"
        if self.missing(code, subject):
            assert can_buzz(watch.machine), f"{code} is skipped for {subject}"
            return "skipped"
        inside = [f for f in self.buzzes if self._relay_of(f) in watch.machine.names]
        assert not inside or self._has_idle_contact(watch.machine.names), (
            f"{code} passes for {subject}, with a buzz in its cone"
        )
        return "passed"

    def _has_idle_contact(self, names):
        """The prover's cone may leave out what is read only through such a contact."""
        circuits = (relay.circuit for name, relay in self.design.relays.items() if name in names)
        return any(names_felt(circuit) != names_in(circuit) for circuit in circuits)

    def _check_trace(self, finding, watch):
        about = f"{finding.rule} for {finding.subject}: {finding.trace}"
        if always_settles(self.plant):
            replay(Watch(self.plant), finding.trace)
        elif self._has_idle_contact(watch.machine.names):
            return  # where relays buzz, a trace has only the moves of the prover's own cone
        last = replay(watch, finding.trace)
        if finding.rule == "WR03" and last.memory and not can_settle(watch.machine, last.state):
            return  # a lever that sets the relays buzzing on its way has not cleared the signal
        assert BROKEN in last.facts, f"no violation at the end of {about}"
        changes = [move for move in moves_of(finding.trace, self.plant) if move.is_input]
        assert all(change.name in watch.machine.names for change in changes), about
        if finding.subject == "never passing" and BROKEN in facts_after(watch, []):
            return  # the start may or may not count, as above
        for n, change in enumerate(changes):
            shorter = changes[:n] + changes[n + 1 :]
            assert BROKEN not in facts_after(watch, shorter), f"{change} is needless in {about}"

    def buzzing(self):
        for finding in self.buzzes:
            cone = Machine(self.design, [self._relay_of(finding)])
            assert self._ends_buzzing(finding, cone), f"{finding.subject} can settle"
        for cone in buzzing_cones(self.design):
            reported = (f for f in self.buzzes if self._covers(f, cone))
            assert any(self._ends_buzzing(f, cone) for f in reported), (
                f"a buzz is missed among {sorted(cone.names)}"
            )
        return "failed" if self.buzzes else "passed"

    def _covers(self, finding, cone):
        """Only then must its trace have all the moves of that cone."""
        return cone.names <= self.design.cone([self._relay_of(finding)])

    @staticmethod
    def _ends_buzzing(finding, cone):
        return not can_settle(cone, replay(Watch(cone), finding.trace).state)

    @staticmethod
    def _relay_of(finding):
        return finding.subject.removeprefix("relay ")


def verdicts(design):
    comparison = Comparison(design)
    return {
        **{name: comparison.never(name) for name in design.nevers},
        **{name: comparison.possible(name) for name in design.possibles},
        **{code: comparison.occupation(code) for code in OCCUPATION_WATCHES},
        "RL09": comparison.buzzing(),
    }


@pytest.mark.parametrize("batch", range(BATCHES))
def test_verdicts_and_traces(batch, campaign):
    seen = Counter()
    for seed in range(batch, DESIGNS * campaign, BATCHES):
        design = random_design(seed)
        try:
            seen.update(verdicts(design).items())
        except AssertionError as error:
            error.add_note(f"seed {seed}:\n{text_of(design)}")
            raise
    for goal in {goal for goal, _ in seen}:
        assert seen[goal, "passed"], f"{goal} should hold now and then: {seen}"
        assert seen[goal, "failed"], f"{goal} should fail now and then: {seen}"
    assert seen["WR03", "untested"]


def onwards(machine, states):
    """These states, and all that can follow them."""
    waiting = list(states)
    found = set(waiting)
    while waiting:
        new = set(machine.following(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def test_what_induction_over_rounds_rules_out_is_never_reached(campaign):
    """Most random questions are answered before it has a turn, so it is also asked directly."""
    accepted = Counter()
    for seed in range(DESIGNS * campaign // 2):
        design, rng = random_design(seed), random.Random(seed)
        machine, prover = Machine(design), Prover(read(text_of(design).partition("\n")[2]))
        up = {element.name: literal for element, literal in prover.network.up.items()}
        facts, budget = prover.inquiry.whole.facts, prover.inquiry.budget()
        states = onwards(machine, filter(machine.is_settled, machine.reachable))
        for begin_at in (Pace.SLOW, Pace.INPUT) * 8:
            names = rng.sample(sorted(design.relays), rng.randint(1, 3))
            contacts = [(rng.choice(("front", "back")), name) for name in names]
            literals = tuple(up[name] ^ (side == "back") for side, name in contacts)
            if finished(facts.accept_by_rounds(literals, begin_at, budget)):
                accepted[begin_at] += 1
                assert not any(map(machine.closed(("and", *contacts)), states)), (seed, contacts)
    assert min(accepted[Pace.SLOW], accepted[Pace.INPUT]) > 10
