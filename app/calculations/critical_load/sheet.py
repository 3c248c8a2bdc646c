"""What the critical load's sheet needs besides the request and the reply."""

import math

from app.calculations.beam.request import MOST_POINTS, CriticalLoadRequest
from app.calculations.beam.sheet.contents import Contents, beam_contents
from app.calculations.beam.sheet.drawing import beam_drawing
from app.calculations.critical_load import CALCULATION, free_bodies
from app.calculations.critical_load.distorted_section import distorted_section
from app.calculations.critical_load.drawings import buckled_shape, moment, twists
from app.calculations.critical_load.reply import CriticalLoadReply
from app.sheets.numbers import Display
from engine import Budget

_LEAST_STATIONS = 41
_STATIONS_PER_WAVE = 12  # the reply's own are drawn if it has half as many


def contents(request: CriticalLoadRequest, reply: CriticalLoadReply, show: Display) -> Contents:
    model = reply.model
    waves = len(model.braces) + len(model.supports) + request.modes + 4 * len(model.continuous_braces)
    stations = min(MOST_POINTS, max(_LEAST_STATIONS, _STATIONS_PER_WAVE * waves + 1))
    drawn = reply
    if request.stations < max(_LEAST_STATIONS, stations / 2):
        # This solve has just been made within the budget, and stations do not change it.
        drawn = CALCULATION.run(request.model_copy(update={"stations": stations}), Budget(math.inf))
    drawings = {"beam": beam_drawing(request, model, show), "moment": moment(drawn, show)}
    if drawn.modes:
        drawings["buckled-shape"] = buckled_shape(drawn.modes[0], model, show)
    if drawn.modes and model.web_distortion:
        drawings["distorted-section"] = distorted_section(request, drawn.modes[0], show)
    if any(any(mode.twist or ()) for mode in drawn.modes):
        drawings["twist"] = twists(drawn.modes, show)
    loads, reactions = free_bodies.whole_beam(request, reply, show)
    return beam_contents(request, model, show) | {
        "drawings": drawings,
        "drawn_twist": bool(drawn.modes) and any(drawn.modes[0].twist or ()),
        "loads": loads,
        "reactions": reactions,
        "cuts": [
            (free_bodies.cut_at(request, reply, z, size, show), size) for z, size in reply.peaks.items()
        ],
    }
