"""Every calculation that the service and the command line offer."""

from typing import Any

from app.calculations.bracing import BRACE_OPTIMUM, BRACE_STIFFNESS, BRACE_SWEEP, MOVING_LOAD
from app.calculations.buckling import CRITICAL_LOAD
from app.calculations.calculation import Calculation
from app.calculations.girder import FLANGE_CG, LIFTING

CALCULATIONS: tuple[Calculation[Any, Any], ...] = (
    FLANGE_CG,
    LIFTING,
    CRITICAL_LOAD,
    BRACE_SWEEP,
    BRACE_OPTIMUM,
    BRACE_STIFFNESS,
    MOVING_LOAD,
)
