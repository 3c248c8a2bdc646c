"""What the results of buckling and bracing say alike."""

from app.calculations.figures import Figure, Headline, VerdictSentence
from app.sheets.numbers import Display, beside

SCOPE = "An elastic critical load is not a design resistance."
NEVER = "none: it does not buckle"
NO_BASE = "none: it cannot stand, or does not buckle"

LOAD_FACTOR = Headline("/load_factor", "Load factor", "λ", otherwise=NEVER)
BASE_FACTOR = Headline("/base_load_factor", "Load factor as given", "λ_0", otherwise=NO_BASE)


def relative_error(estimate: float, show: Display) -> Figure:
    return Figure("Relative error", show.number(estimate, digits=1), note="(estimated)")


def buckles(factor: float, opening: str = "The beam", where: str = "") -> VerdictSentence:
    """A factor above 1 is no pass, since it is not a design resistance."""
    text = f"{opening} buckles at λ = {beside(factor, 1)} times the scaled loads"
    if factor < 1:
        return VerdictSentence(f"{text}, so it cannot carry them. {where}".rstrip(), passes=False)
    return VerdictSentence(f"{text}. {where}".rstrip())
