"""Random, valid critical-load requests. `rng` is a seeded `random.Random` or numpy generator.

No beam is a mechanism or buckles under its held loads, and each has a scaled load that bends it.
"""

import math

from tests.finite_elements import solve
from tests.finite_elements.sections import LEVELS
from tests.finite_elements.solver import is_scaled

E, G = 210e9, 81e9
SHAPES = (
    "IPE200",
    "IPE450",
    "HEA300",
    "HEB200",
    "HEM400",
    "UB457x191x67",
    "UC254x254x73",
    "W18x50",
    "W36x150",
)


def random_cantilever(rng):
    """A built-in cantilever with K from 0.001 to 30, or 0, under transverse loads and point braces."""
    draw = _Draw(rng)
    K = 0.0 if draw.chance(0.12) else draw.log(0.001, 30)
    request = {"units": "N-m", "length": draw.length, "section": draw.constants(K)}
    request["loads"] = draw.loads([0.0])
    request["braces"] = [draw.brace() for _ in range(draw.pick([0, 1, 1, 2, 3, 5]))]
    return _with_safe_held_loads(request, draw)


def random_beam(rng):
    """Any supports, section type, steps, tapers, axial force, self-weight and continuous braces."""
    draw = _Draw(rng)
    request = {"units": "N-m", "length": draw.length}
    kind = draw.pick(["symmetric", "symmetric", "monosymmetric", "plates", "catalogue", "steps", "tapers"])
    if kind in ("steps", "tapers"):
        request["segments"] = draw.segments(tapered=kind == "tapers")
        request["align"] = draw.pick(["top_face", "centroid", "bottom_face"])
    elif kind == "plates":
        request["section"] = draw.plates()
    elif kind == "catalogue":
        request["section"] = draw.rolled()
    elif kind == "monosymmetric":
        request["section"] = draw.constants(draw.log(0.2, 10), monosymmetric=True)
    else:
        request["section"] = draw.constants(0.0 if draw.chance(0.15) else draw.log(0.001, 30))
    request["supports"] = draw.supports()
    request["loads"] = draw.loads([support["at"] for support in request["supports"]])
    if draw.chance(0.3):
        axial = draw.signed(0.75) * draw.moment / draw.reach * draw.log(0.05, 0.5)
        # With no warping rigidity, every twisted shape buckles at N·r0² = GJ. Held, N stays clear of that.
        scaled = draw.chance(0.5) and draw.warps
        request["loads"].append({"type": "axial", "value": axial, "scaled": scaled})
    if not kind.endswith("symmetric") and draw.chance(0.4):
        request["loads"].append({"type": "self_weight", "unit_weight": 77e3} | draw.maybe(0.3, scaled=True))
    request["braces"] = [draw.brace() for _ in range(draw.pick([0, 0, 1, 2, 4]))]
    request["continuous_braces"] = [draw.continuous_brace() for _ in range(draw.pick([0, 0, 0, 1, 2]))]
    request["major_axis_curvature"] = draw.chance(0.25)
    return _with_safe_held_loads(request, draw)


def _with_safe_held_loads(request, draw):
    """Cut the held loads down to a part of what would buckle the beam."""
    if held := [load for load in request["loads"] if not is_scaled(load)]:
        alone = request | {"loads": [load | {"scaled": True} for load in held]}
        factor = min(1.0, draw.uniform(0.1, 0.7) * (solve(alone, 8).load_factor or math.inf))
        for load in held:
            load |= {
                name: factor * load[name] for name in ("value", "end_value", "unit_weight") if name in load
            }
    return request


class _Draw:
    """Draws the parts of one request, each sized to suit the section drawn before it."""

    def __init__(self, rng):
        self.rng = rng
        self.length = round(self.log(2, 30), 2)
        self.places = [0.0, self.length]
        self.warps = True

    def uniform(self, low, high):
        return low + (high - low) * float(self.rng.random())

    def log(self, low, high):
        return low * (high / low) ** self.uniform(0, 1)

    def chance(self, probability):
        return self.uniform(0, 1) < probability

    def pick(self, choices):
        return choices[int(self.uniform(0, len(choices)))]

    def signed(self, positive):
        return 1 if self.chance(positive) else -1

    def maybe(self, probability, **fields):
        return fields if self.chance(probability) else {}

    def place(self):
        """A position, often one that something else has already taken."""
        if not self.chance(0.3):
            self.places.append(self.uniform(0, self.length))
            return self.places[-1]
        return self.pick(self.places)

    def apart(self, count):
        """Ascending positions, at least a tenth of the length from each other."""
        while True:
            places = sorted(self.place() for _ in range(count))
            if all(places[i + 1] - places[i] > self.length / 10 for i in range(count - 1)):
                return places

    def height(self):
        offset = self.uniform(-self.reach, self.reach)
        return self.maybe(0.6, level=self.pick(self.levels)) | self.maybe(0.4, offset=offset)

    def _suit(self, EI, torsion, levels):
        """Note the scales of stiffness, of the buckling moment, and of a height that matters."""
        self.EI, self.torsion, self.levels = EI, torsion, levels
        self.moment = math.sqrt(EI * torsion) / self.length
        self.reach = 0.3 * self.length * math.sqrt(torsion / EI)

    def constants(self, K, monosymmetric=False):
        EI, self.warps = self.log(1e4, 1e8), K > 0
        GJ = EI * self.log(1e-3, 3e-2) / (1 + K**2)
        rigidities = {"GJ": GJ, "EI_minor": EI, "EI_major": EI * self.log(4, 40)}
        rigidities["EI_warping"] = GJ * (K * self.length / math.pi) ** 2
        self._suit(EI, GJ * (1 + K**2), LEVELS if K else ("shear_centre", "centroid"))
        flanges = 2 * math.sqrt(rigidities["EI_warping"] / EI)
        geometry = {"polar_radius": 0.45 * flanges or self.reach}
        if monosymmetric:
            self.levels, lean = ("shear_centre", "centroid"), self.uniform(-1, 1)
            geometry |= {"beta": 0.7 * lean * flanges, "shear_centre_height": 0.25 * lean * flanges}
        elif K:
            geometry |= {"depth": 1.05 * flanges} | self.maybe(0.3, flange_distance=0.98 * flanges)
        if self.chance(0.7):
            return {"type": "rigidities"} | rigidities | geometry
        properties = {name[1:]: value / (G if name == "GJ" else E) for name, value in rigidities.items()}
        return {"type": "properties", "E": E, "G": G} | properties | geometry

    def plates(self):
        depth = self.length / self.log(12, 22)
        section = {
            "type": "plates",
            "E": E,
            "G": G,
            "depth": depth,
            "web_thickness": depth / self.log(40, 120),
        }
        for flange in ("top", "bottom")[: self.pick([1, 2, 2])]:
            width = depth * self.uniform(0.22, 0.5)
            section |= {f"{flange}_width": width, f"{flange}_thickness": width / self.log(8, 20)}
        EI = E * section["top_thickness"] * section["top_width"] ** 3 / 6
        GJ = G * section["top_width"] * section["top_thickness"] ** 3
        self._suit(EI, GJ + EI * (math.pi * depth / 2 / self.length) ** 2, LEVELS)
        return section

    def rolled(self):
        self._suit(5e6, 1e5, LEVELS)
        return {"type": "catalogue", "name": self.pick(SHAPES)} | self.maybe(0.3, E=200e9, G=77e9)

    def segments(self, tapered):
        ends = [at for at in self.apart(self.pick([1, 2, 3])) if 0 < at < self.length] + [self.length]
        segments, section = [], self.plates()
        for end in ends:
            segment = {"end": end, "section": section}
            if tapered and self.chance(0.8):
                other = self.plates() if self.chance(0.5) else section
                depth = self.length / self.log(10, 25)
                section = segment["end_section"] = other | {"depth": depth}
            if not tapered or self.chance(0.3):
                section = self.plates()
            segments.append(segment)
        return segments

    def loads(self, supports):
        """The first is scaled, and off the supports."""
        loads = [self.load(self.pick(["point", "distributed"]))]
        while any(abs(loads[0].get("at", math.inf) - at) < self.length / 10 for at in supports):
            loads = [self.load("point")]
        for _ in range(self.pick([0, 1, 1, 2, 4])):
            kind = self.pick(["point", "distributed", "moment"])
            loads.append(self.load(kind) | self.maybe(0.3, scaled=False))
        return loads

    def load(self, kind):
        value = self.signed(0.8) * self.moment * self.log(0.3, 3)
        if kind == "moment":
            applied_as = self.maybe(0.7, applied_as=self.pick(["flange_forces", "vertical_forces"]))
            return {"type": kind, "at": self.place(), "value": value / 2} | applied_as
        if kind == "point":
            return {"type": kind, "at": self.place(), "value": value / self.length} | self.height()
        value *= 3 / self.length**2
        varying = self.maybe(0.4, end_value=value * self.uniform(-0.5, 2))
        return {"type": kind, "value": value} | varying | self.stretch() | self.height()

    def stretch(self):
        start, end = self.apart(2)
        return self.maybe(0.5, start=start) | self.maybe(0.5, end=end)

    def spring(self, freedom, per_length=0):
        L = self.length
        scale = {
            "lateral": self.EI / L**3,
            "twist": self.torsion / L,
            "minor_rotation": self.EI / L,
            "shear": self.EI / L,
            "warping": self.torsion * L / 30,
        }
        return {f"{freedom}_stiffness": scale[freedom] * self.log(0.5, 300) / L**per_length}

    def brace(self):
        kind = self.pick(["lateral", "twist", "full"])
        brace = {"type": kind, "at": self.place()} | ({} if kind == "twist" else self.height())
        for freedom in ("lateral", "twist"):
            if kind in (freedom, "full") and self.chance(0.4):
                brace |= self.spring(freedom)
        return brace

    def continuous_brace(self):
        brace = self.spring(self.pick(["lateral", "shear", "twist"]), per_length=1)
        for freedom in ("lateral", "shear", "twist"):
            brace |= self.maybe(0.3, **self.spring(freedom, per_length=1))
        return brace | self.stretch() | self.height()

    def supports(self):
        """The first holds the twist, and enough of them hold the beam sideways, if only by springs."""
        count = self.pick([1, 2, 2, 2, 3, 4])
        places = [0.0, self.length] if count == 2 and self.chance(0.4) else self.apart(count)
        supports = []
        for index, at in enumerate(places):
            support = {"type": "fixed" if count == 1 or self.chance(0.25) else "pinned", "at": at}
            needed = {
                "lateral": index < 2,
                "twist": index == 0,
                "minor_rotation": count == 1,
                "warping": False,
            }
            for freedom, is_needed in needed.items():
                if self.chance(0.15):
                    support |= self.spring(freedom)
                elif self.chance(0.2):
                    support[freedom] = is_needed or self.chance(0.5)
            supports.append(support | self.maybe(0.4, **self.height()))
        return supports
