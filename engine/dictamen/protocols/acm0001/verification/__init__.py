"""The verification stage: reductions from the meter logs of a monitoring period."""

from dictamen.protocols.acm0001.verification.model import VerificationDossier
from dictamen.protocols.acm0001.verification.reductions import quantify

__all__ = ["VerificationDossier", "quantify"]
