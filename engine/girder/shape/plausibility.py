"""Plausibility checks of a deck girder's flange and body, and of an outline."""

from collections.abc import Iterator

from engine.errors import Notice
from engine.girder.shape.catalogue import CatalogueGirder, inferred_notices
from engine.girder.shape.outline import OutlinedSection
from engine.girder.shape.placement import Casting
from engine.messages import Message


def check_deck_girder(casting: Casting) -> Iterator[Notice]:
    flange, body, profile = casting.girder.flange, casting.girder.body, casting.profile
    if 0 < profile.crown < profile.width and not profile.has_break:
        message = Message(
            "Both slopes are equal, so the crown has no effect. Slopes are positive rising to the right: "
            "a ridge has `left_slope` positive and `right_slope` negative."
        )
        name = "crown" if flange.crown is not None else "crown_from_web"
        yield Notice("crown_between_equal_slopes", message, ("flange", name))
    if isinstance(body, CatalogueGirder):
        for notice in inferred_notices(body):
            yield notice.under("body", "name")
        yield from _check_top_width(body, profile.width)


def _check_top_width(body: CatalogueGirder, width: float) -> Iterator[Notice]:
    least, greatest = body.least_top_width, body.greatest_top_width
    # A limit converted by hand and written to six figures is still the limit.
    if not least * (1 - 5e-6) <= width <= greatest * (1 + 5e-6):
        message = Message(
            "A top width of {width:size.7} is outside the {family} range, {least:size.7} to "
            "{greatest:size.7}.",
            width=width,
            family=body.family,
            least=least,
            greatest=greatest,
        )
        yield Notice("width_outside_family", message, ("flange", "width"))


def check_outline(section: OutlinedSection) -> Iterator[Notice]:
    """An unsymmetric outline whose web is not at x = 0 may be only half of a section."""
    negligible = 1e-3 * max(abs(point.x) for point in section.hull)
    if abs(section.figure.x) > negligible and abs(section.web_x) > negligible:
        message = Message(
            "This outline is not symmetric. Its strands, loops and supports are taken to be at "
            "x = {web:size}, the middle of its soffit, and x in the reply is measured from there. If "
            "`points` is half of a section, give both halves.",
            web=section.web_x,
        )
        yield Notice("web_assumed", message, ("points",))
