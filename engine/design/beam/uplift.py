"""The supports that must pull the beam down under one combination."""

from typing import NamedTuple

from engine.buckling.model.build import Model


class Uplift(NamedTuple):
    support: int  # its index
    force: float  # the tension in its tie


def uplifts(model: Model) -> list[Uplift]:
    """Only pinned supports count, since a fixed one is tied down in any case."""
    reactions = [model.scaled.statics.reactions[node].force for node in model.support_nodes]
    round_off = 1e-9 * max(map(abs, reactions))
    if abs(sum(reactions)) <= round_off:  # couples alone, as on a length cut from a longer beam
        return []
    return [
        Uplift(index, -reaction)
        for index, (support, reaction) in enumerate(zip(model.beam.supports, reactions, strict=True))
        if support.type == "pinned" and reaction < -round_off
    ]
