"""Every calculation that the service and the command line offer."""

from typing import Any

from app.calculations.calculation import Calculation
from app.calculations.girder import FLANGE_CG, LIFTING

CALCULATIONS: tuple[Calculation[Any, Any], ...] = (
    FLANGE_CG,
    LIFTING,
)
