"""What a check warns of, and what it leaves unchecked."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.buckling.model.beam import Load, SelfWeight
from engine.design.beam.loading import Loading
from engine.design.beam.member import moduli_of, sections_of
from engine.design.beam.restraints import holds_twist, twisted_through_the_web
from engine.design.checks.braces import BraceCheck
from engine.design.checks.factors import Factors
from engine.design.codes.code import Code
from engine.errors import Notice, Path
from engine.plausibility import UNIT_WEIGHT, check_si_range
from engine.units import UNIT_SYSTEMS, UnitSystem

_STEELS = (160e6, 720e6)  # yield strengths, in pascals, from wrought iron's to 100 ksi
_USUAL_UNITS = {
    "MPa": 1e6,
    "ksi": UNIT_SYSTEMS["kip-in"].in_si(1, -2),
    "psi": UNIT_SYSTEMS["lb-in"].in_si(1, -2),
    "kPa": 1e3,
    "Pa": 1.0,
}
_ROUNDED = 0.01  # a moment-shape factor from a table may be this far beyond its formula

_WARNED_OF = {
    "unused_case": "The loads of any case that no combination has.",
    "web_distortion": "Web distortion, which matters in this beam. Turn on `web_distortion` to include it.",
    "support_lifts": "The tie that a support needs against uplift.",
    "twist_not_held": "The roll of a beam that is free to twist at a support.",
}
_NEVER_CHECKED = (
    "Shear, and its interaction with bending.",
    "Web bearing and crippling at supports and point loads, and the stiffeners there.",
    "Minor-axis bending, torsion and lateral flange bending, as from wind, overhang brackets or curvature.",
    "Axial force.",
    "Holes, shear lag, welds, splices and connections.",
    "Deflection, vibration, fatigue, fracture and fire.",
    "Composite action: the steel section alone resists the moment.",
    "That the yield strength holds for the thickest plate.",
    "The strength of the supports, and of what holds them sideways and against twist.",
)


def yield_notices(fy: float, units: UnitSystem, path: Path) -> list[Notice]:
    size, (least, most) = units.in_si(force=1, length=-2), _STEELS
    if least <= fy * size <= most:
        return []
    unit = f"{units.force}/{units.length}²"
    meant = [(name, fy * pascals) for name, pascals in _USUAL_UNITS.items() if least <= fy * pascals <= most]
    advice = f"If it is in {meant[0][0]}, give {meant[0][1] / size:.6g}." if meant else "Check its unit."
    message = (
        f"The yield strength of {fy:g} {unit} is outside the range of structural steels, about "
        f"{least / size:.3g} to {most / size:.3g} {unit}. {advice}"
    )
    return [Notice("implausible_yield_strength", message, path)]


def weight_notices(loads: Sequence[Load], units: UnitSystem) -> Iterator[Notice]:
    for index, load in enumerate(loads):
        if isinstance(load, SelfWeight):
            yield from check_si_range(
                load.unit_weight, UNIT_WEIGHT, ("beam", "loads", index, "unit_weight"), units
            )


def input_notices(loadings: Sequence[Loading]) -> Iterator[Notice]:
    beam, member = loadings[0].beam, loadings[0].member
    code, units = member.code, member.units
    for loading in loadings:
        for stretch in loading.stretches:
            for rated in (stretch.ratings[0], stretch.ratings[-1]):
                yield from (notice.under("code") for notice in code.notices(rated.strength.section))
    if code.moment_factor != 1:
        yield from _moment_factor_notices(loadings, code, units)

    own, _ = moduli_of(code, units)
    for piece, (_, path) in enumerate(sections_of(beam)):
        if not 0.9 <= (E := member.section(piece, member.pieces[piece][0], True).E) / own <= 1.01:
            unit = f"{units.force}/{units.length}²"
            message = f"`E` is {E:g} {unit} and is used as given, but the code's steel has {own:.6g} {unit}."
            yield Notice("modulus_not_the_codes", message, ("beam", *path, "E"))
            break

    node = loadings[0].statics.node_near
    held = {node(each.at) for group in (beam.supports, beam.braces) for each in group if holds_twist(each)}
    for index, support in enumerate(beam.supports):
        if node(support.at) not in held:
            message = (
                "Twist is free at this support, and the code's curves were made for beams that are held "
                "there. The analysis has it free, but a beam that can roll also bends sideways, which is not "
                "checked."
            )
            yield Notice("twist_not_held", message, ("beam", "supports", index))
            break


def _moment_factor_notices(loadings: Sequence[Loading], code: Code, units: UnitSystem) -> Iterator[Notice]:
    """kc gains by falling below 1, and the others by rising above it."""
    name, path = code.factor_name, ("code", code.factor_name)
    lengths = [
        (code.supported_factor(loading.diagram(length)), length, loading.name)
        for loading in loadings
        for length in loading.lengths
        if length.held and length.peak.moment
    ]
    if not lengths:
        message = (
            f"`{name}` applies to lengths that are braced at both ends. There is none, so it is not used."
        )
        yield Notice("moment_factor_unused", message, path)
        return
    supported, length, combination = min(lengths, key=lambda each: abs(math.log(each[0])))
    if abs(math.log(code.moment_factor)) > abs(math.log(supported)) + _ROUNDED:
        message = (
            f"`{name}` is {code.moment_factor:g} and applies to every length, but the moment diagram from "
            f"{length.start:.6g} {units.length} to {length.end:.6g} {units.length} supports only "
            f"{supported:.3g}{f' in {combination}' if combination else ''}. The resistance may be overstated."
        )
        yield Notice("moment_factor_unsupported", message, path)


def loading_notices(loading: Loading, factors: Factors) -> Iterator[Notice]:
    """The buckling analysis's warnings, and those that this combination's statics give."""
    beam, units = loading.beam, loading.member.units
    for notice in (*loading.statics.notices, *factors.notices):
        if notice.code != "implausible_unit_weight":  # which is judged before it is factored
            yield notice.under("beam") if notice.path else notice
    if factors.distorting is not None and not beam.web_distortion:
        message = (
            "This restraint holds twist by one flange, so the beam was also solved with a web that bends, "
            "and the lower factor is used. If it holds the whole section, leave its `level` out."
        )
        path, _ = min(twisted_through_the_web(beam), key=lambda each: each[1])
        yield Notice("web_distortion_included", message, ("beam", *path))
    if not loading.peak:
        yield Notice(
            "no_bending", "The loads bend the beam nowhere. Check their positions.", ("beam", "loads")
        )

    reactions = [loading.statics.reaction(support) for support in beam.supports]
    round_off = 1e-9 * max(map(abs, reactions))
    if abs(sum(reactions)) <= round_off:  # couples alone, as on a length cut from a longer beam
        return
    for index, (support, reaction) in enumerate(zip(beam.supports, reactions, strict=True)):
        if support.type == "pinned" and reaction < -round_off:
            message = (
                f"The support at {support.at:g} {units.length} pulls down with {-reaction:.4g} "
                f"{units.force}. The check holds only if it is tied down: on a plain bearing it lifts off."
            )
            yield Notice("support_lifts", message, ("beam", "supports", index))


def merged(by_combination: Sequence[tuple[str | None, list[Notice]]]) -> list[Notice]:
    """Each warning once, from the first combination that has it, which it names if there are several."""
    found: dict[tuple[str, Path], list[tuple[Notice, str | None]]] = {}
    for name, notices in by_combination:
        for key, notice in {(each.code, each.path): each for each in notices}.items():
            found.setdefault(key, []).append((notice, name))
    return [
        notice
        if all(other == notice for other, _ in others) and 1 + len(others) == len(by_combination)
        else replace(notice, message=f"In {name}: {notice.message}")
        for (notice, name), *others in found.values()
    ]


def brace_notices(braces: Sequence[BraceCheck], units: UnitSystem) -> Iterator[Notice]:
    force, moment = units.force, f"{units.force}·{units.length}"
    words = {
        "lateral_stiffness": ("lateral stiffness", f"{force}/{units.length}"),
        "force": ("strength", force),
        "twist_stiffness": ("twist stiffness", f"{moment}/rad"),
        "moment": ("strength", moment),
    }
    for brace in (each for each in braces if not each.passes):
        faults = []
        for each in (each for each in brace.requirements if each.met is False):
            name, unit = words[each.kind]
            faults.append(
                "The web or the girders are too flexible for any brace here: add a stiffener, or more braces."
                if each.required is None
                else f"It needs a {name} of {each.required:.4g} {unit}, and has {each.provided:.4g} {unit}."
            )
        message = (
            f"The brace at {brace.at:g} {units.length} falls short, so the check fails. {' '.join(faults)}"
        )
        yield Notice("brace_falls_short", message, ("beam", "braces", brace.brace))


def not_checked(loading: Loading, braces: Sequence[BraceCheck], notices: Sequence[Notice]) -> list[str]:
    beam, codes = loading.beam, {notice.code for notice in notices}
    left = [*(words for code, words in _WARNED_OF.items() if code in codes), *_NEVER_CHECKED]
    if beam.braces:
        left += loading.member.code.not_checked_of_braces
    requirements = [each for brace in braces for each in brace.requirements]
    if any(each.met is None for each in requirements):
        left.append("That the braces have the strength required of them, wherever none was given.")
    if any(each.met and each.provided is None for each in requirements):
        left.append("That the braces taken as rigid have the stiffness required of them.")
    if beam.continuous_braces:
        left.append("The strength of continuous braces and of their fixings.")
    return [*left, *loading.member.code.not_checked]
