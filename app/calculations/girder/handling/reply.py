"""What the replies of lifting and hauling share, with every value that a checker would follow."""

from dataclasses import is_dataclass
from typing import Annotated

from pydantic import Field, WrapValidator
from pydantic.dataclasses import dataclass

from app.intake.schema import Double, Reply, ReplyModel
from engine.girder.handling.results import HandlingLimit
from engine.girder.handling.span.member import CornerName

_STRESS = "(force/length²), tension positive."
_LATERAL = "(force·length), positive with tension on the right."


def _are_the_engines(items: object) -> bool:
    return isinstance(items, list) and bool(items) and is_dataclass(items[0])


# The long lists are of dataclasses with the engine's names, so a reply can hold the engine's own objects.
_UNCOPIED = WrapValidator(lambda items, validate: items if _are_the_engines(items) else validate(items))


class SectionPoint(ReplyModel):
    """A corner of the section's outline. The corners run anticlockwise, and the first is not repeated."""

    x: Double = Field(description="Right of the web (length).")
    y: Double = Field(description="Above the soffit (length).")


class SupportedGirder(ReplyModel):
    """The whole girder on its two supports."""

    span: Double = Field(description="l, between the supports (length along z).")
    overhangs: list[Double] = Field(description="a and b, at z = 0 and z = L (length along z).")
    weight: Double = Field(description="W, side load included (force).")
    weight_per_length: Double = Field(description="w = W/L (force/length).")
    offset_factor: Double = Field(
        description="F, the CG's offset from the supports' line for a unit bow (ratio)."
    )
    cg_offset: Double = Field(
        description="The straight girder's CG with its side load, right of the web (length)."
    )
    cg_height: Double = Field(description="The uncambered girder's CG above the soffit (length).")
    sideways_inertia: Double = Field(
        description="I′ = I_minor − I_product²/I_major (length⁴). Where it varies, the value that gives "
        "the span's sideways buckling load."
    )
    sideways_sag: Double = Field(
        description="The CG's deflection with the whole weight acting sideways (length)."
    )
    wind_force: Double = Field(description="Ww, on the whole girder (force).")
    wind_height: Double = Field(description="The wind's resultant above the soffit, uncambered (length).")
    wind_sag: Double = Field(description="The CG's deflection downwind (length).")
    lateral_camber_estimate: Double = Field(
        description="The `lateral_camber` that prestress and weight give this section (length), positive "
        "to the right: integrated along `strands`, and otherwise rough. It is not added to the request's."
    )
    outline: list[SectionPoint] | None = Field(description="The midspan section; null for `properties`.")


class SectionCorner(SectionPoint):
    """A point at which stress is checked."""

    name: CornerName = Field(description="Which corner.")
    stress_per_vertical_moment: Double = Field(
        description="The tension from a unit sagging moment (1/length³)."
    )
    stress_per_lateral_moment: Double = Field(
        description="The tension from a unit lateral moment (1/length³)."
    )
    prestress_stress: Double = Field(description=f"From the prestress alone {_STRESS}")


class LiftedSection(ReplyModel):
    """What a checked section has in every combination."""

    at: Double = Field(description="z (length along z).")
    prestress: Double = Field(description="P, the strands' force here (force).")
    strand_height: Double = Field(
        description="Their centroid above the soffit (length); 0 where `strands` have no force."
    )
    area: Double = Field(description="Of the section (length²).")
    cg_offset: Double = Field(description="Its centroid, right of the web (length).")
    centroid_height: Double = Field(description="Above the soffit (length).")
    I_major: Double = Field(description="∫y² dA about the centroid (length⁴).")
    I_minor: Double = Field(description="∫x² dA about the centroid (length⁴).")
    I_product: Double = Field(description="+∫xy dA about the centroid, x right and y up (length⁴).")
    depth: Double = Field(description="From the soffit to the highest point (length).")
    bow_factor: Double = Field(
        description="Fz, the offset here from the supports' line for a unit bow (ratio)."
    )
    weight_moment: Double = Field(description="Mg, without impact (force·length), sagging positive.")
    wind_moment: Double = Field(description=f"Mw, for the strongest wind towards the right {_LATERAL}")
    prestress_vertical_moment: Double = Field(
        description="P·(strand_height − centroid_height) (force·length), sagging positive."
    )
    prestress_lateral_moment: Double = Field(description=f"P·cg_offset {_LATERAL}")
    corners: list[SectionCorner] = Field(description="The section's outermost points.")


@dataclass
class CornerStress:
    """The stress at one corner, built up in three steps."""

    name: CornerName = Field(description="Which corner.")
    direct: Double = Field(description=f"From prestress, `vertical_moment` and `cable_force` {_STRESS}")
    plumb: Double = Field(description=f"`direct`, plus that from `plumb_lateral_moment` {_STRESS}")
    stress: Double = Field(description=f"`plumb`, plus that from `moment_per_tilt` × `tilt` {_STRESS}")


@dataclass
class SectionCracking:
    """One checked section in one combination."""

    at: Double = Field(description="z (length along z).")
    cable_force: Double = Field(description="m·H (force), compression; 0 on an overhang, and in hauling.")
    vertical_moment: Double = Field(description="m·(Mg + H·yr) (force·length), sagging positive.")
    cable_lateral_moment: Double = Field(description=f"m·Mh {_LATERAL}")
    plumb_lateral_moment: Double = Field(
        description=f"From wind, a turn and the cables, before any tilt {_LATERAL}"
    )
    moment_per_tilt: Double = Field(
        description="m·Mg + H·zo, the lateral moment for each radian (force·length)."
    )
    corners: list[CornerStress] = Field(description="In the order of the section's `corners`.")
    corner: CornerName = Field(description="The corner that cracks first.")
    corner_index: int = Field(description="Its index in `corners`, since an outline's names may repeat.")
    cracking_moment: Double = Field(description=f"Mcr, the further lateral moment that cracks it {_LATERAL}")
    cracking_tilt: Double = Field(description="θcr, at most 0.4 in size (radians), positive to the right.")
    fs_cracking: Double = Field(
        description="The factor of safety at θcr (ratio); 0 if it is cracked when plumb."
    )


class ConcreteConstants(ReplyModel):
    """The values used, as given or from the strength."""

    E: Double = Field(description="The elastic modulus (force/length²).")
    rupture_modulus: Double = Field(description="The tension that cracks it (force/length²).")
    strength: Double | None = Field(description="f′c (force/length²); null if compression is not limited.")


class GreatestStress(ReplyModel):
    """The greatest stress of its kind in any combination, and where it is."""

    stress: Double = Field(description=f"At the corner {_STRESS}")
    limit: Double | None = Field(
        description=f"The most that is allowed {_STRESS} Null for compression without `concrete_strength`."
    )
    at: Double = Field(description="z (length along z).")
    case: int = Field(description="The index in `cases`.")
    check: int = Field(description="The index in `sections`.")
    corner: CornerName = Field(description="Which corner.")
    corner_index: int = Field(description="Its index in the section's `corners`.")


@dataclass
class StressStation:
    """The worst of all corners and combinations at one section."""

    at: Double = Field(description="z (length along z). Where a force steps, it is listed from both sides.")
    prestress: Double = Field(description="The strands' force (force).")
    tension: Double = Field(description=f"The greatest stress when tilted {_STRESS}")
    compression: Double = Field(description=f"The least stress when plumb {_STRESS}")
    tilted_compression: Double = Field(description=f"The least stress when tilted {_STRESS}")
    fs_cracking: Double = Field(description="The least factor of safety against cracking (ratio).")


class HandlingCase(ReplyModel):
    """One combination."""

    impact_factor: Double = Field(description="m = 1, 1 − impact or 1 + impact (ratio).")
    wind_sign: int = Field(description="s: 1 for wind towards the right, −1 towards the left, 0 for none.")
    stable: bool = Field(description="Whether the girder can hang or stand in this combination.")
    instability: str | None = Field(description="Why it cannot; null if it can.")
    failure_tilt: Double | None = Field(
        description="θmax, at most 0.4 in size (radians), positive to the right."
    )
    fs_failure: Double = Field(description="The factor of safety against failure (ratio).")
    fs_cracking: Double = Field(
        description="The least factor against cracking, along the whole length with `strands` (ratio)."
    )
    cracking_at: Double | None = Field(description="z of that section (length along z).")
    checks: Annotated[list[SectionCracking], _UNCOPIED] = Field(
        description="In the order of `sections`; empty if there is no `tilt`."
    )


class HandlingRating(ReplyModel):
    """How a girder fares on its supports."""

    fs_cracking: Double = Field(
        description="The least factor of safety against cracking (ratio); 0 with no equilibrium."
    )
    fs_failure: Double = Field(
        description="The least factor of safety against failure (ratio), never raised to `fs_cracking`; 0 "
        "with no equilibrium."
    )
    required_concrete_strength: Double | None = Field(
        description="The least f′c that meets both compression limits, at the E that was used "
        "(force/length²); null with no equilibrium."
    )
    stable: bool = Field(description="Whether the girder can hang or stand in every combination.")
    passes: bool = Field(
        description="Whether it is stable, and meets every required factor and compression limit."
    )
    margin: Double = Field(
        description="The least ratio of a factor or a limit to its requirement (ratio), so that 1 just "
        "passes; 0 if unstable."
    )
    governed_by: HandlingLimit = Field(description="What gives `margin`.")


class HandlingReply(HandlingRating, Reply):
    """The least factors and the largest tilt, which need not come from the same combination."""

    tilt: Double | None = Field(
        description="The largest tilt (radians), positive when the right side is low; null if unstable."
    )
    cracking_at: Double | None = Field(
        description="z of the section that gives `fs_cracking` (length along z)."
    )
    cracking_case: int = Field(description="The index in `cases` that gives `fs_cracking`.")
    cracking_check: int | None = Field(
        description="The index in `sections` that gives it; null with no equilibrium."
    )
    failure_case: int = Field(description="The index in `cases` that gives `fs_failure`.")
    tilt_case: int = Field(description="The index in `cases` that gives `tilt`.")
    tension: GreatestStress | None = Field(
        description="When tilted. This and the next two are null with no equilibrium."
    )
    compression: GreatestStress | None = Field(
        description="When plumb: with wind, a turn and cables, but no tilt."
    )
    tilted_compression: GreatestStress | None = Field(description="When tilted.")
    concrete: ConcreteConstants = Field(description="The concrete's constants.")
    sections: list[LiftedSection] = Field(
        description="The request's `checks` in order, and then the sections that govern along its `strands`."
    )
    stations: Annotated[list[StressStation], _UNCOPIED] = Field(
        description="Along the girder, with every section that governs. Empty without `strands` or an "
        "equilibrium."
    )
