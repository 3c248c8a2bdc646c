"""Web stiffeners, with the width that each has where the input leaves it out."""

from dataclasses import replace

from engine.buckling.model.beam import Stiffener
from engine.buckling.model.profile import Profile
from engine.steel.plates import PlateSizes


def plates_beside(stiffener: Stiffener, profile: Profile) -> list[PlateSizes[float]]:
    """The plates on each side of a step, or at the stiffener anywhere else; none if they are not known."""
    z = profile.clamped(stiffener.at)
    return [plates for piece in profile.touching(z, z) if (plates := piece.plates_at(z))]


def flange_widths(sides: list[PlateSizes[float]]) -> list[float]:
    return [width for plates in sides for width in (plates.top_width, plates.bottom_width)]


def with_its_width(stiffener: Stiffener, profile: Profile) -> Stiffener:
    """By default a stiffener is as wide as the narrowest flange beside it, where the flanges are known."""
    narrowest = min(flange_widths(plates_beside(stiffener, profile)), default=None)
    return replace(stiffener, at=profile.clamped(stiffener.at), width=stiffener.width or narrowest)
