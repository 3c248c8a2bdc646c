"""An I-section as a design code sees it: one flange in compression (c) and one in tension (t)."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from engine.design.codes.working import Working, formula
from engine.steel.catalogue import SteelShape
from engine.steel.plates import plate_constants


class BentSection(NamedTuple):
    """Depths are measured from the compressed face."""

    E: float
    G: float
    d: float
    tw: float
    bfc: float
    tfc: float
    bft: float
    tft: float
    r: float  # the root radius; 0 for a welded section
    A: float
    Ix: float
    Iy: float
    J: float
    Cw: float
    beta: float  # the monosymmetry constant, positive when the compressed flange is the larger
    yc: float  # the elastic neutral axis
    yp: float  # the plastic neutral axis
    Sxc: float
    Sxt: float
    Zx: float

    @property
    def rolled(self) -> bool:
        return self.r > 0

    @property
    def equal_flanges(self) -> bool:
        return math.isclose(self.bfc, self.bft) and math.isclose(self.tfc, self.tft)

    @property
    def hw(self) -> float:
        """The web's depth between the flanges."""
        return self.d - self.tfc - self.tft

    @property
    def ho(self) -> float:
        """The distance between the flanges' centroids."""
        return self.d - (self.tfc + self.tft) / 2

    @property
    def Iyc(self) -> float:
        return self.tfc * self.bfc**3 / 12

    @property
    def Iyt(self) -> float:
        return self.tft * self.bft**3 / 12


def from_shape(shape: SteelShape, E: float, G: float) -> BentSection:
    return BentSection(
        E=E,
        G=G,
        d=shape.depth,
        tw=shape.web_thickness,
        bfc=shape.width,
        tfc=shape.flange_thickness,
        bft=shape.width,
        tft=shape.flange_thickness,
        r=shape.root_radius,
        A=shape.area,
        Ix=shape.I_major,
        Iy=shape.I_minor,
        J=shape.J,
        Cw=shape.I_warping,
        beta=0.0,
        yc=shape.depth / 2,
        yp=shape.depth / 2,
        Sxc=shape.elastic_section_modulus,
        Sxt=shape.elastic_section_modulus,
        Zx=shape.plastic_section_modulus,
    )


def from_plates(
    E: float, G: float, d: float, tw: float, bfc: float, tfc: float, bft: float, tft: float
) -> BentSection:
    plates = plate_constants(d, tw, bfc, tfc, bft, tft)
    layers = (
        _Layer(width=bfc, start=0.0, end=tfc),
        _Layer(width=tw, start=tfc, end=d - tft),
        _Layer(width=bft, start=d - tft, end=d),
    )
    yc, yp = d - plates.centroid, _plastic_neutral_axis(layers, plates.area)
    return BentSection(
        E=E,
        G=G,
        d=d,
        tw=tw,
        bfc=bfc,
        tfc=tfc,
        bft=bft,
        tft=tft,
        r=0.0,
        A=plates.area,
        Ix=plates.I_major,
        Iy=plates.I_minor,
        J=plates.J,
        Cw=plates.I_warping,
        beta=plates.beta,
        yc=yc,
        yp=yp,
        Sxc=plates.I_major / yc,
        Sxt=plates.I_major / plates.centroid,
        Zx=sum(layer.plastic_modulus(yp) for layer in layers),
    )


class _Layer(NamedTuple):
    """A plate, from one depth to another."""

    width: float
    start: float
    end: float

    def plastic_modulus(self, yp: float) -> float:
        """The integral of |y − yp| over the plate's area."""
        start, end = self.start - yp, self.end - yp
        return self.width * (end * abs(end) - start * abs(start)) / 2


def _plastic_neutral_axis(layers: Iterable[_Layer], area: float) -> float:
    """The depth that has half of the area above it."""
    yp, remaining = 0.0, area / 2
    for layer in layers:
        taken = min(layer.end - layer.start, remaining / layer.width)
        yp, remaining = yp + taken, remaining - taken * layer.width
    return yp


def state_plates(w: Working, s: BentSection) -> None:
    w.state("Depth", "d", s.d, "size")
    w.state("Web thickness", "t_w", s.tw, "size")
    w.state("Compression flange width", "b_fc", s.bfc, "size")
    w.state("Compression flange thickness", "t_fc", s.tfc, "size")
    w.state("Tension flange width", "b_ft", s.bft, "size")
    w.state("Tension flange thickness", "t_ft", s.tft, "size")
    w.state("Elastic neutral axis, from the compressed face", "y_c", s.yc, "size")
    w(web_depth, s)


@formula("Web depth between the flanges", "h_w = d − t_fc − t_ft", quantity="size")
def web_depth(s: BentSection) -> float:
    return s.hw


@formula("Distance between the flanges' centroids", "h_o = d − (t_fc + t_ft)/2", quantity="size")
def flange_distance(s: BentSection) -> float:
    return s.ho
