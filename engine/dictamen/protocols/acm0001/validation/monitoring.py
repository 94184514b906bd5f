"""What a monitoring plan must follow, given the project's design."""

from dictamen.metering.model import EfficiencyMethod
from dictamen.protocols.acm0001.energy_model import Supply
from dictamen.protocols.acm0001.validation.design_model import (
    HEAT_USES,
    SUPPLY_USES,
    FlareType,
    GasUse,
    Monitored,
)
from dictamen.protocols.acm0001.validation.estimate import Validation
from dictamen.quantification.run import Fact

_PARAMETERS = "/monitoring_plan/parameters"


def list_needs(run: Validation) -> None:
    """Set `computed.plan`: each parameter that is or may be needed, beside the plan's entry."""
    planned = run.dossier.monitoring_plan.parameters
    if planned is None:
        run.facts["plan"] = Fact(None, (_PARAMETERS,))
        return
    places = {entry.id: index for index, entry in enumerate(planned)}
    situations = _situations(run)
    needs = []
    for name, terms in run.setting("monitored_parameters").items():
        parameter, needed = Monitored(name), situations[terms["when"]]
        if needed.value is False:
            continue
        index = places.get(parameter)
        need = {
            "id": parameter,
            "parameter_needed": needed,
            "parameter_planned": index is not None,
            "needs_continuous": terms["continuous"],
            "needs_quality_control": terms["quality_control"],
        }
        if index is not None:
            entry, at = planned[index], f"{_PARAMETERS}/{index}"
            need["planned_frequency"] = Fact(entry.frequency, (f"{at}/frequency",))
            need["has_quality_control"] = Fact(entry.quality_control, (f"{at}/quality_control",))
        needs.append(Fact(need, (_PARAMETERS if index is None else f"{_PARAMETERS}/{index}",)))
    run.facts["plan"] = needs


def _own_losses(run: Validation) -> Fact:
    """Losses from the host country's data, which the electricity tool has followed each year."""
    electricity = run.dossier.electricity
    own = electricity.transmission_loss not in (None, run.setting("default_transmission_loss"))
    on_grid = electricity.scenario is not Supply.CAPTIVE
    return Fact(own and on_grid, ("/electricity/transmission_loss",))


def _situations(run: Validation) -> dict[str, Fact]:
    """The conditions that the pack's table of parameters names; unknown while a field is absent."""
    dossier = run.dossier
    uses, flare = dossier.design.uses, dossier.design.flare

    def using(*kinds: GasUse) -> Fact:
        return Fact(None if uses is None else any(use in kinds for use in uses), ("/design/uses",))

    def given(value: object, wanted: object, pointer: str, within: Fact | None = None) -> Fact:
        if within and not within.value:
            return within
        return Fact(None if value is None else value == wanted, (pointer,))

    flaring = using(GasUse.FLARE)
    enclosed = given(flare.type, FlareType.ENCLOSED, "/design/flare/type", flaring)
    normalised = dossier.monitoring_plan.normalised_flow
    return {
        "always": Fact(True),
        "flare": flaring,
        "open_flare": given(flare.type, FlareType.OPEN, "/design/flare/type", flaring),
        "enclosed_flare": enclosed,
        "measured_efficiency": given(
            flare.efficiency_method,
            EfficiencyMethod.MEASURED,
            "/design/flare/efficiency_method",
            enclosed,
        ),
        "electricity": using(GasUse.ELECTRICITY),
        "heat": using(*HEAT_USES),
        "energy": using(GasUse.ELECTRICITY, *HEAT_USES),
        "network": using(*SUPPLY_USES),
        "actual_flow": given(normalised, False, "/monitoring_plan/normalised_flow"),
        "own_losses": _own_losses(run),
        "fuels": Fact(None if dossier.fuels is None else bool(dossier.fuels), ("/fuels",)),
    }
