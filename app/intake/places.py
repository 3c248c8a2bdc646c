"""Follows a path through a request and its schema together, to find what is declared there."""

from collections.abc import Iterator
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from app.intake.forgiving import folded, unit_system_named
from engine import UnitSystem
from engine.errors import Path


@dataclass(frozen=True)
class Place:
    """A place in a request. The request may be a checked one, or a document with any faults."""

    value: object = None
    types: tuple[Any, ...] = ()  # those that the schema allows here; none if it has no such place
    field: FieldInfo | None = None
    path: Path = ()
    parent: "Place | None" = None

    @classmethod
    def root_of(cls, request: object, model: type[BaseModel] | None = None) -> "Place":
        """A document needs its `model`. A checked request has its own."""
        return cls(request, (model or type(request),))

    @classmethod
    def of_parameter(cls, name: str, annotation: Any) -> "Place":
        """A parameter in the path or the query of an address."""
        return cls(types=_options(annotation), path=(name,))

    @property
    def model(self) -> type[BaseModel] | None:
        """That of the object here. In a union, its `type` decides."""
        models = self._models
        if len(models) > 1:
            tag = _member_of(self.value, "type")
            models = [model for model in models if isinstance(tag, str) and folded(tag) in _tags(model)]
        return models[0] if models else None

    def at(self, path: Path) -> "Place":
        place = self
        for step in path:
            place = place._item(step) if isinstance(step, int) else place._member(step)
        return place

    @property
    def is_union(self) -> bool:
        return len(self._models) > 1

    @property
    def fields(self) -> dict[str, FieldInfo]:
        return model.model_fields if (model := self.model) else {}

    @property
    def choices(self) -> list[str]:
        """The words that the value may be."""
        if self.parent and self.parent.is_union and self.path[-1] == "type":
            return [tag for model in self.parent._models for tag in _tags(model)]
        return [choice for each in self.types if get_origin(each) is Literal for choice in get_args(each)]

    @property
    def units(self) -> UnitSystem | None:
        """None if the request does not name a system that exists."""
        holder = next((place for place in self.scope() if "units" in place.fields), NOWHERE)
        return unit_system_named(_member_of(holder.value, "units"))

    def scope(self) -> Iterator["Place"]:
        """Where a name is looked for: here, then outward, and then in the request's subject.

        The subject is a whole request that this one holds, as a brace sweep holds its `beam`.
        """
        place = self
        yield place
        while place.parent:
            place = place.parent
            yield place
        members = (place._member(name) for name in place.fields)
        yield from (each for each in members if each.value is not None and "units" in each.fields)

    @property
    def _models(self) -> list[type[BaseModel]]:
        return [each for each in self.types if isinstance(each, type) and issubclass(each, BaseModel)]

    def _member(self, name: str) -> "Place":
        field = self.fields.get(name)
        types = _options(field.annotation) if field else ()
        return Place(_member_of(self.value, name), types, field, (*self.path, name), self)

    def _item(self, index: int) -> "Place":
        items = self.value if isinstance(self.value, list) else []
        lists = [each for each in self.types if get_origin(each) is list]
        types = _options(*get_args(lists[0])) if lists else ()
        return Place(
            items[index] if 0 <= index < len(items) else None, types, None, (*self.path, index), self
        )


# For a message that concerns no request, or none that could be read.
NOWHERE = Place()


def _member_of(value: object, name: str) -> object:
    members = vars(value) if isinstance(value, BaseModel) else value
    return members.get(name) if isinstance(members, dict) else None


def _options(annotation: Any) -> tuple[Any, ...]:
    """The types that an annotation allows, without None or metadata."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return _options(annotation.__origin__)
    if origin in (Union, UnionType):
        return tuple(option for member in get_args(annotation) for option in _options(member))
    return () if annotation is NoneType else (annotation,)


def _tags(model: type[BaseModel]) -> tuple[str, ...]:
    return get_args(model.model_fields["type"].annotation)
