"""What a field declares beside its type, so that no reader has to find it in the description's words.

    length: Span[Positive] = Field(description="Of the whole member.")
    end: Annotated[Span[Number | None], IfEmpty("end")] = Field(None, description="Where it ends.")

A declaration goes round the whole of a field's type. It becomes keywords in the spec, and it may add a
sentence to the field's description there.
"""

from collections.abc import Mapping
from functools import partial
from operator import is_
from typing import Annotated, Any, TypeVar

from pydantic import Field, GetJsonSchemaHandler
from pydantic.fields import FieldInfo
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from engine.quantities import QUANTITIES, QuantityName

# The keyword under which a declaration hands its sentence to the spec, which moves it to the description.
SENTENCE = "x-sentence"

_PURE_NUMBERS = {"ratio": "A ratio.", "count": "", "angle": "In radians.", "degrees": "In degrees."}


class Declaration:
    """Annotated metadata that adds keywords to the JSON Schema."""

    def __init__(self, keywords: Mapping[str, object], sentence: str = "") -> None:
        self.sentence = sentence
        self._keywords = {**keywords, SENTENCE: sentence} if sentence else dict(keywords)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return handler(schema) | self._keywords


class Measures(Declaration):
    """The quantity of a number, or of each number in a list."""

    def __init__(self, quantity: QuantityName) -> None:
        dimension = QUANTITIES[quantity].dimension.replace("F", "force").replace("L", "length")
        super().__init__({"x-quantity": quantity}, _PURE_NUMBERS.get(quantity, f"Dimension: {dimension}."))
        self.quantity = quantity


class FromCatalogue(Declaration):
    """A name that is among the `entries` of a catalogue's reply."""

    def __init__(self, route: str, entries: str) -> None:
        keywords = {"x-catalogue": {"route": route, "entries": entries}}
        super().__init__(keywords, f"GET {route} lists them under {entries}.")


class IfEmpty(Declaration):
    """What an optional field with no default value stands for, in the few words that fit a form's box."""

    def __init__(self, meaning: str) -> None:
        super().__init__({"x-if-empty": meaning})


def omitted_if_none(description: str) -> Any:
    """A reply's field that is left out, not null, when it has no value."""
    return Field(None, description=description, exclude_if=partial(is_, None))


def quantity_of(field: FieldInfo) -> QuantityName | None:
    return next((each.quantity for each in field.metadata if isinstance(each, Measures)), None)


def sentences_of(field: FieldInfo) -> list[str]:
    """What its declarations add to a field's description."""
    return [each.sentence for each in field.metadata if isinstance(each, Declaration) and each.sentence]


DOUBLE = Declaration({"format": "double"})  # from which clients choose a type

T = TypeVar("T")

Ratio = Annotated[T, Measures("ratio")]
Count = Annotated[T, Measures("count")]
Sign = Annotated[T, Measures("count")]  # 1, −1 or 0
Index = Annotated[T, Measures("count"), Declaration({"x-index": True})]  # into a list, from 0
Angle = Annotated[T, Measures("angle")]
Degrees = Annotated[T, Measures("degrees")]

Span = Annotated[T, Measures("span")]  # a length along the member or in plan, which is read in ft or m
Size = Annotated[T, Measures("size")]  # a length across a section, which is read in inches or mm
Area = Annotated[T, Measures("area")]
SectionModulus = Annotated[T, Measures("section_modulus")]
Inertia = Annotated[T, Measures("inertia")]
WarpingConstant = Annotated[T, Measures("warping_constant")]
Volume = Annotated[T, Measures("volume")]
StressPerMoment = Annotated[T, Measures("stress_per_moment")]
Speed = Annotated[T, Measures("speed")]

Force = Annotated[T, Measures("force")]
Moment = Annotated[T, Measures("moment")]
LineLoad = Annotated[T, Measures("line_load")]
Stress = Annotated[T, Measures("stress")]
Pressure = Annotated[T, Measures("pressure")]
UnitWeight = Annotated[T, Measures("unit_weight")]

Rigidity = Annotated[T, Measures("rigidity")]
WarpingRigidity = Annotated[T, Measures("warping_rigidity")]
LateralStiffness = Annotated[T, Measures("lateral_stiffness")]
TwistStiffness = Annotated[T, Measures("twist_stiffness")]
WarpingStiffness = Annotated[T, Measures("warping_stiffness")]
ShearStiffness = Annotated[T, Measures("shear_stiffness")]
ContinuousLateralStiffness = Annotated[T, Measures("continuous_lateral_stiffness")]
ContinuousTwistStiffness = Annotated[T, Measures("continuous_twist_stiffness")]

# In a reply, a number whose quantity depends on another field. Its description says which.
Varying = Annotated[T, Declaration({"x-quantity-varies": True})]
# The unit systems have no unit of mass.
KilogramsPerMetre = Annotated[T, Declaration({"x-unit": "kg/m"}, "In kg/m, whatever the request's units.")]
