"""The four ways to describe a cross-section."""

from dataclasses import dataclass
from typing import Literal

from engine.steel.plates import PlateSizes

Level = Literal["top_face", "top_flange", "shear_centre", "centroid", "bottom_flange", "bottom_face"]


@dataclass(frozen=True, kw_only=True)
class Geometry:
    """What rigidities alone do not tell. Each is needed only by the levels and loads that use it."""

    flange_distance: float | None = None
    depth: float | None = None
    beta: float = 0.0  # Wagner's βx, positive when the top flange is larger
    shear_centre_height: float = 0.0  # above the centroid
    polar_radius: float | None = None  # about the shear centre
    area: float | None = None


@dataclass(frozen=True, kw_only=True)
class Rigidities(Geometry):
    EI_minor: float
    GJ: float
    EI_warping: float
    EI_major: float | None = None


@dataclass(frozen=True, kw_only=True)
class Properties(Geometry):
    E: float
    G: float
    I_minor: float
    J: float
    I_warping: float
    I_major: float | None = None


@dataclass(frozen=True, kw_only=True)
class Plates:
    """A welded I-section. The bottom flange is like the top one unless it is given."""

    E: float
    G: float
    depth: float
    web_thickness: float
    top_width: float
    top_thickness: float
    bottom_width: float | None = None
    bottom_thickness: float | None = None

    @property
    def dimensions(self) -> PlateSizes[float]:
        return PlateSizes(
            depth=self.depth,
            web_thickness=self.web_thickness,
            top_width=self.top_width,
            top_thickness=self.top_thickness,
            bottom_width=self.top_width if self.bottom_width is None else self.bottom_width,
            bottom_thickness=self.top_thickness if self.bottom_thickness is None else self.bottom_thickness,
        )


@dataclass(frozen=True, kw_only=True)
class CatalogueSection:
    """A rolled shape by name, in structural steel unless the moduli are given."""

    name: str
    E: float | None = None
    G: float | None = None


Section = Rigidities | Properties | Plates | CatalogueSection
