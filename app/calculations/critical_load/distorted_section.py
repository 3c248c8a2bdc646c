"""Cross-sections of a buckled beam whose web bends, each over its unbuckled shape."""

import math
from typing import NamedTuple

from app.calculations.beam.request import CriticalLoadRequest, beam_of
from app.calculations.critical_load.reply import BucklingMode
from app.sheets.numbers import Display
from app.sheets.svg import BLUE, DASHED, GREY, WIDTH, Canvas, Point
from engine.buckling.model.profile import profile_of

_DEPTH, _TOP = 110, 32
_MOST_TWIST = 0.4  # radians as drawn, and the most sway as a share of the depth


class _Flange(NamedTuple):
    width: float
    sway: float
    twist: float


class _Section(NamedTuple):
    z: float
    depth: float  # between the flanges
    top: _Flange
    bottom: _Flange
    middle: float  # the web's sway halfway up

    @property
    def sway(self) -> float:
        return max(abs(self.top.sway), abs(self.bottom.sway))

    @property
    def distortion(self) -> float:
        """How far a flange has turned from the straight line between the two."""
        chord = (self.top.sway - self.bottom.sway) / self.depth
        return max(abs(self.top.twist - chord), abs(self.bottom.twist - chord))

    def web(self, s: float) -> float:
        """Its sway at the share s of the way up: the cubic, and the bow that takes it through the middle."""
        return self._cubic(s) + (self.middle - self._cubic(0.5)) * (4 * s * (1 - s)) ** 2

    def _cubic(self, s: float) -> float:
        """The one with the flanges' sways and twists."""
        return (
            self.bottom.sway * (1 - 3 * s**2 + 2 * s**3)
            + self.top.sway * (3 * s**2 - 2 * s**3)
            + self.depth * s * (1 - s) * (self.bottom.twist * (1 - s) - self.top.twist * s)
        )


def distorted_section(request: CriticalLoadRequest, mode: BucklingMode, show: Display) -> str:
    sections = _sections(request, mode)
    swayed, bent = max(sections, key=lambda each: each.sway), max(sections, key=lambda each: each.distortion)
    if swayed.distortion > 0.98 * bent.distortion:
        drawn = {"greatest sway and distortion": swayed}
    else:
        drawn = {"greatest sway": swayed, "greatest distortion": bent}
    scale = _DEPTH / max(max(each.depth, each.top.width, each.bottom.width) for each in drawn.values())
    moved = (
        max(each.sway / each.depth, abs(each.top.twist), abs(each.bottom.twist)) for each in drawn.values()
    )
    size = _MOST_TWIST / (max(moved) or 1.0)
    canvas = Canvas("The buckled cross-section", _TOP + _DEPTH + 50)
    for place, (name, section) in enumerate(drawn.items(), 1):
        x = WIDTH * (place - 0.5) / len(drawn)
        _draw(canvas, section, (x, _TOP + _DEPTH), scale, 0.0, stroke=GREY, stroke_dasharray=DASHED)
        _draw(canvas, section, (x, _TOP + _DEPTH), scale, size, stroke=BLUE, stroke_width=2.4)
        canvas.text((x, canvas.height - 6), f"z = {show(section.z, 'span')}: {name}", size=12)
    return canvas.svg()


def _draw(
    canvas: Canvas, section: _Section, foot: Point, scale: float, size: float, stroke: str, **style: object
) -> None:
    def at(s: float) -> Point:
        return foot[0] + scale * size * section.web(s), foot[1] - scale * s * section.depth

    canvas.line(*(at(i / 20) for i in range(21)), stroke=stroke, **style)
    for (x, y), flange in ((at(0), section.bottom), (at(1), section.top)):
        turn, half = math.atan(size * flange.twist), scale * flange.width / 2
        dx, dy = half * math.cos(turn), half * math.sin(turn)
        canvas.line((x - dx, y - dy), (x + dx, y + dy), stroke=stroke, **style)


def _sections(request: CriticalLoadRequest, mode: BucklingMode) -> list[_Section]:
    profile, sections = profile_of(beam_of(request)), []
    curves = (
        mode.z,
        mode.top_lateral,
        mode.top_twist,
        mode.bottom_lateral,
        mode.bottom_twist,
        mode.web_lateral,
    )
    for z, top_sway, top_twist, bottom_sway, bottom_twist, middle in zip(
        *(each or () for each in curves), strict=True
    ):
        piece = profile.touching(z, z)[-1]
        plates = piece.plates_at(z)
        assert plates is not None  # a section without them has no web to bend
        depth = piece.y(z, "top_flange") - piece.y(z, "bottom_flange")
        top = _Flange(plates.top_width, top_sway, top_twist)
        bottom = _Flange(plates.bottom_width, bottom_sway, bottom_twist)
        sections.append(_Section(z, depth, top, bottom, middle))
    return sections
