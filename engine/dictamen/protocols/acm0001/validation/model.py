"""The sections of a design document."""

from typing import Annotated

from dictamen import waste
from dictamen.dossier.fields import about, unique
from dictamen.protocols.acm0001.model import SharedDossier
from dictamen.protocols.acm0001.validation.context_model import (
    Alternative,
    Barrier,
    BaselineDestruction,
    CommonPractice,
    Consultation,
    Environment,
    Milestone,
    PublicFunding,
)
from dictamen.protocols.acm0001.validation.design_model import Boundary, Design, MonitoringPlan
from dictamen.protocols.acm0001.validation.estimate_model import Estimate
from dictamen.protocols.acm0001.validation.grid_model import Grid
from dictamen.protocols.acm0001.validation.investment_model import Investment


class ValidationDossier(SharedDossier):
    """The fields that validation reads."""

    design: Design = about("Project design", "Diseño del proyecto", factory=Design)
    boundary: Boundary = about("Project boundary", "Límites del proyecto", factory=Boundary)
    landfill: waste.Landfill = waste.landfill_section()
    ex_ante: Estimate = about("Ex-ante estimate", "Estimación ex ante", factory=Estimate)
    grid: Grid = about("Electricity system", "Sistema eléctrico", factory=Grid)
    milestones: Annotated[list[Milestone], unique("id")] | None = about(
        "Project history", "Cronología del proyecto"
    )
    alternatives: Annotated[list[Alternative], unique("id")] | None = about(
        "Alternatives to the project", "Alternativas al proyecto"
    )
    baseline: BaselineDestruction = about(
        "Destruction without the project",
        "Destrucción sin el proyecto",
        factory=BaselineDestruction,
    )
    investment: Investment = about(
        "Investment analysis", "Análisis de inversión", factory=Investment
    )
    barriers: Annotated[list[Barrier], unique("id")] | None = about(
        "Barriers",
        "Barreras",
        help=(
            "An empty list if there is no barrier analysis.",
            "Una lista vacía si no hay análisis de barreras.",
        ),
    )
    common_practice: CommonPractice = about(
        "Common practice", "Práctica común", factory=CommonPractice
    )
    public_funding: PublicFunding = about(
        "Public funding", "Financiamiento público", factory=PublicFunding
    )
    environment: Environment = about(
        "Environmental impacts", "Impactos ambientales", factory=Environment
    )
    stakeholders: Consultation = about(
        "Stakeholder consultation", "Consulta a las partes interesadas", factory=Consultation
    )
    monitoring_plan: MonitoringPlan = about(
        "Monitoring plan", "Plan de monitoreo", factory=MonitoringPlan
    )
