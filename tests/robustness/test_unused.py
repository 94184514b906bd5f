"""Nothing is accepted and ignored: a check reads each field, or says that it had no effect.

A new field that fails here needs a use, or an entry under `unused` in its pack.
"""

import contextlib
from itertools import product
from random import Random

import pytest

from dictamen.dossier.document import document_from
from dictamen.dossier.folder import Folder
from dictamen.problems import InputError
from dictamen.rulebook.assessment import PORTFOLIO_TEST, assess
from dictamen.rulebook.evaluation import evaluate, readable
from dictamen.rulebook.examples import edited_example
from dictamen.rulebook.facts import Case, Premises, open_case, world_of
from dictamen.rulebook.pack import load_pack
from edit_support import EXAMPLES, checked, short_name
from schema_support import WHOLE, leaves, recording, varied, without
from support import edited, example, findings, load

# Names and remarks, which say what something is and assert nothing to compute with.
LABELS = (".id", ".name", ".note", ".reason", ".fuel", ".model", ".serial_number", ".location")
# The unit that a quantity and its factors share.
LABELS += ("heat.unit", "off_grid.fuels.*.unit")
# Reports, and checks that take in other dossiers, read these.
ELSEWHERE = ("project.developer", "project.synthetic", "project.site_id", "validation_dossier")
# Branches that few of the rules' examples take.
SITE = load(example("cdm-acm0001@11", "validation"))["landfill"]
ESTIMATED = {"landfill": SITE, "ex_ante.capture_efficiency": 0.5}
COMPARED = {"investment.method": "comparison", "investment.indicator": "equity_irr"}
FLOW = dict.fromkeys(
    ("investment", "revenue", "operating_cost", "depreciation", "loans", "interest"), 1
)
RIVAL = {"cash_flow": [{"year": 2012, **FLOW}], "residual_value": 0}
DECLARED = {"declared_irr_with_credits": 0.2, "assessment_years": 15, "cash_flow": []}
EVEN = [{"parameter": "revenue", "change": 0.4, "irr": 0.12}]
SHALLOW = {"landfill.management": "unmanaged", "landfill.high_water_table": False}
DELIVERING = {"gas_grid": "pipeline", "pipeline": "dedicated_pipeline", "trucks": "tanker_truck"}
RARE = {
    "gwp_methane": [{"gwp_methane": 21}],
    "vcs": [{"programme": "vcs", "vcs.development_goals": [7]}],
    "ex_ante": [{"ex_ante.years": [{"year": 2012}], "ex_ante.part_years_as_listed": True}],
    "investment": [
        {
            f"investment.{k}": value
            for k, value in (DECLARED | {"declared_break_even": EVEN}).items()
        },
        COMPARED | {"investment.rival": RIVAL},
    ],
    "landfill": [SHALLOW | {"landfill.depth_m": 3}, ESTIMATED, ESTIMATED | SHALLOW],
    "electricity": [
        {"electricity.displaces": "off_grid"},
        {"electricity.generated_mwh_by_year": None, "electricity.generated_mwh": 40},
    ],
    **{
        section: [
            {"devices.1.type": kind, "devices.2.type": kind},
            {f"ex_ante.years.1.share_to_{section}": 0.1, f"{section}.project_loss": 0.01},
        ]
        for section, kind in DELIVERING.items()
    },
}
# Read only while a log or a table of totals is judged. The tests of the plant and flares hold them.
WHILE_JUDGING = (".totals.", ".moisture_tests.", ".efficiency_tests.", "instruments.*.basis")
WHILE_JUDGING += ("devices.*.default_as_backup", "devices.*.maintenance", "devices.*.capacity_mw")
WHILE_JUDGING += ("total_meter.capacity_nm3_per_h",)
PLANT = ("devices", "pre_project_devices", "lines", "total_meter", "instruments", "exclusions")
RULE = "common/fields-used"
MOST_TRIES = 150
each_example = pytest.mark.parametrize("folder", EXAMPLES, ids=short_name)


def without_logs(data):
    if isinstance(data, list):
        return [without_logs(item) for item in data]
    if not isinstance(data, dict):
        return data
    return {key: without_logs(value) for key, value in data.items() if key not in ("log", "logs")}


class Maker:
    """Dossiers made up from the example and from its rules' examples. They need not be valid."""

    def __init__(self, folder):
        self.folder, self.pack, self.data = folder, load_pack(folder.parent.name), load(folder)
        self.random, self.logs = Random(13), {}
        self.examples = [
            (rule, case) for rule in self.pack.rules.values() for case in rule.examples
        ]

    def case(self, data):
        case = open_case(self.pack, document_from(data), Folder(self.folder))
        case.cache = self.logs
        return case

    def start(self, section):
        """The example, or an edit of it that bears on a section."""
        # Judging a changed plant is slow, and most of its fields are read without its logs.
        random, data = self.random, without_logs(self.data) if section in PLANT else self.data
        near = [
            (rule, case)
            for rule, case in self.examples
            if any(path.startswith(section) for path in (*rule.setup.set, *case.set))
        ]
        with contextlib.suppress(InputError, LookupError, TypeError):
            if section in RARE and random.random() < 0.7:
                return self.case(edited(data, random.choice(RARE[section])))
            if near and random.random() < 0.4:
                edits = edited_example(data, *random.choice(near)) | {"stage": data["stage"]}
                return self.case(without_logs(edits))
        return self.case(data)

    def around(self, section):
        case, year = self.start(section), int(self.data["period"]["start"][:4])
        made = varied(case.dossier, self.random, year, self.random.choice([0.2, 0.5, 0.9]))
        case.dossier = case.dossier.model_copy(update={section: getattr(made, section)})
        return case


def fields_read(case):
    read, run = set(), case.start(frozenset())
    with recording(case.dossier, read), contextlib.suppress(Exception):
        case.pack.protocol.quantify(run)
    with contextlib.suppress(Exception):
        world = world_of(case, run, Premises())
        with recording(case.dossier, read):
            for rule in case.pack.rules.values():
                if rule.runs_at(case.dossier.stage) and rule.test != PORTFOLIO_TEST:
                    for outcome in evaluate(rule, world):
                        readable(outcome)
    return read


def unaccounted(folder):
    pack = load_pack(folder.parent.name)
    declared = tuple(
        f"{'.'.join(keys)}."
        for entry in pack.unused
        if entry.stage in (None, folder.name) and not entry.when
        for field in entry.fields
        for keys in product(*(key.split("|") for key in field.split(".")))
    )
    wanting = {
        path
        for path, kind in leaves(pack.protocol.model)
        if kind not in WHOLE
        and not path.endswith(LABELS + ELSEWHERE)
        and not f"{path}.".startswith(declared)
    }
    if folder.name == "verification":
        wanting = {path for path in wanting if not any(part in path for part in WHILE_JUDGING)}
    maker = Maker(folder)
    wanting -= fields_read(maker.case(maker.data))
    for section, edits in ((name, one) for name, own in RARE.items() for one in own):
        if any(path.startswith(section) for path in wanting):
            with contextlib.suppress(InputError, LookupError, AttributeError):
                wanting -= fields_read(maker.case(edited(maker.data, edits)))
    for _ in range(MOST_TRIES):
        if sections := sorted({path.partition(".")[0] for path in wanting}):
            wanting -= fields_read(maker.around(maker.random.choice(sections)))
    return sorted(wanting)


@each_example
def test_every_field_of_the_schema_is_read_or_said_to_have_no_effect(folder):
    assert unaccounted(folder) == []


@each_example
def test_what_is_said_to_have_no_effect_has_none(folder):
    maker, tried = Maker(folder), 0
    named = {entry.fields[0].partition(".")[0] for entry in maker.pack.unused if not entry.within}
    sections = sorted(named & maker.pack.protocol.model.model_fields.keys() - set(PLANT))
    for case in [maker.case(maker.data), *map(maker.around, sections[:4])]:
        try:
            before = assess(case, Premises())
        except InputError:
            continue
        dossier = case.dossier
        for pointer in (p for o in before.outcomes if o.rule.id == RULE for p in o.item.pointers()):
            dossier = without(dossier, pointer)
        after = assess(Case(case.pack, dossier, case.folder, cache=case.cache), Premises())
        tonnes = [None if one.run.total is None else one.run.total.value for one in (before, after)]
        if all(o.status != "error" for o in before.outcomes):
            assert tonnes[0] == tonnes[1]
            tried += 1
    assert tried


def test_the_finding_names_the_fields_and_leaves_the_opinion():
    folder = example("cercarbono-de01@1.1", "validation")
    changes = {"electricity.generated_mwh": 5, "electricity.transmission_loss": 0.1}
    result = checked(edited(load(folder), changes), folder)
    named = {pointer for finding in findings(result, RULE) for pointer in finding.pointers}
    assert named == {"/electricity/generated_mwh", "/electricity/transmission_loss"}
    assert result.opinion == "pass"
