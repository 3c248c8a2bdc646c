"""A meter that stops a calculation whose refinement runs away."""

from engine.errors import InputError


class Budget:
    """Work that one caller may spend, in units of about one solve of a simple braced cantilever.

    Work is counted from the size of the matrices, not from the clock, so a request that passes on
    one machine passes on all.
    """

    def __init__(self, limit: float) -> None:
        self.limit = limit
        self.spent = 0.0

    def spend(self, work: float) -> None:
        """Charge for work about to be done, or raise `over_budget` if there is not enough left."""
        if self.spent + work > self.limit:
            raise InputError(
                f"The request used up its budget of {self.limit:g} work units. Send fewer cases, "
                "positions or modes at a time, or loosen the tolerance.",
                code="over_budget",
            )
        self.spent += work
