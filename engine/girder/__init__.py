"""Deck girders: the web position that balances the flange, and stability when lifted."""

from engine.girder.balance import FlangeCg, flange_cg
from engine.girder.body import AreaBody, BulbTee
from engine.girder.catalogue import CatalogueGirder, catalogue_girder, catalogue_girders
from engine.girder.flange import Flange
from engine.girder.lift import Check, GirderProperties, Lift, SideLoad
from engine.girder.placement import DeckGirder
from engine.girder.stability import Lifting, lifting

__all__ = [
    "AreaBody",
    "BulbTee",
    "CatalogueGirder",
    "Check",
    "DeckGirder",
    "Flange",
    "FlangeCg",
    "GirderProperties",
    "Lift",
    "Lifting",
    "SideLoad",
    "catalogue_girder",
    "catalogue_girders",
    "flange_cg",
    "lifting",
]
