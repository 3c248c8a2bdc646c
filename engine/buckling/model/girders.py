"""Equal girders side by side, joined by cross-frames."""

from engine.buckling.model.beam import Girders

MOST_GIRDERS = 20


def mean_square_distance(girders: Girders) -> float:
    """Σx²/n, with x from the middle of the group to each girder."""
    return girders.spacing**2 * (girders.count**2 - 1) / 12
