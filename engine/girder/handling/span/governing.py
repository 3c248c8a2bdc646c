"""The sections that govern, found along the whole length.

Between the ends, the supports, the harp points and the ends of each transfer, a prismatic girder's corner
stresses are parabolas in z, and the tilt that cracks a corner is a ratio of two. Three sections fix a
parabola, so the extremes come in closed form. A thickened girder is cut into pieces short enough for the
same.
"""

from collections.abc import Sequence

import numpy as np

from engine.girder.handling.span.member import Values
from engine.girder.handling.span.statics import SupportedSpan
from engine.girder.handling.span.stresses import (
    Places,
    Sections,
    Stresses,
    TiltLoading,
    along_strands,
    batches,
)

_THICKENED_PIECES = 12  # which leaves an error of about 1e-6 in a factor
_Parabola = tuple[Values, Values, Values]  # c0 + c1·t + c2·t², for t from −1 to 1 along a piece


def governing_places(span: SupportedSpan, loadings: Sequence[TiltLoading]) -> Places:
    """For each loading: where it cracks first, and where tension and each compression are greatest."""
    edges = np.array(span.edges(_THICKENED_PIECES if span.member.thickened else 2))
    if span.a == span.b:  # the far half repeats the near one
        edges = edges[edges < 0.500001 * span.L]
    start, end = edges[:-1], edges[1:]
    middle = (start + end) / 2
    z = np.concatenate([start, middle, end])[None]
    sections = Sections(span, along_strands(span, z, np.tile(middle, 3)[None]))
    with np.errstate(all="ignore"):
        found = [_worst(Stresses(sections, batch)) for batch in batches(span, loadings, z.size)]
    piece, t = np.concatenate(found, axis=-1).transpose(0, 2, 1)
    piece = piece.astype(int)
    return along_strands(span, start[piece] * (1 - t) / 2 + end[piece] * (1 + t) / 2, middle[piece])


def _worst(stresses: Stresses) -> Values:
    """The piece and the t of each of the four places, for each loading."""
    fr, plumb, tilted = stresses.sections.rupture_modulus, stresses.plumb, stresses.tilted
    c0, c1, c2 = _through(np.stack([plumb, tilted, -plumb, -tilted]))
    t = _limited(c1 / (np.abs(c2) - c2))
    greatest, places = _first_greatest(c0 + t * (c1 + t * c2), t)

    # While no corner is cracked when plumb, 1/θcr = (stress per radian)/(fr − plumb) has no pole.
    n0, n1, n2 = _through(stresses.per_radian * stresses.loading.direction)
    d0, d1, d2 = fr - c0[0], -c1[0], -c2[0]
    a, b, c = n2 * d1 - n1 * d2, n2 * d0 - n0 * d2, n1 * d0 - n0 * d1  # its slope is as a·t² + 2b·t + c
    peak = _limited(c / (np.sqrt(b * b - a * c) - b))
    t = np.stack([-np.ones_like(peak), peak, np.ones_like(peak)])
    ratio = (n0 + t * (n1 + t * n2)) / (d0 + t * (d1 + t * d2))
    _, first_crack = _first_greatest(ratio.reshape(-1, *peak.shape[1:]), t.reshape(-1, *peak.shape[1:]))
    places[:, 0] = np.where(greatest[0] >= fr, places[:, 0], first_crack)
    return places


def _through(values: Values) -> _Parabola:
    count = values.shape[-1] // 3
    start, middle, end = values[..., :count], values[..., count : 2 * count], values[..., 2 * count :]
    return middle, (end - start) / 2, (end + start) / 2 - middle


def _limited(t: Values) -> Values:
    """Within the piece. Where there is no peak at all, t is not a number and the start will serve."""
    return np.fmin(np.fmax(t, -1.0), 1.0)


def _first_greatest(values: Values, t: Values) -> tuple[Values, Values]:
    """Over the corners and the pieces. Of pieces that tie, as a symmetric girder's do, the first."""
    by_piece = values.max(axis=-3)
    greatest = by_piece.max(axis=-1, keepdims=True)
    piece = (by_piece >= greatest - 1e-12 * np.abs(greatest)).argmax(axis=-1)
    best_t = np.where(values == by_piece[..., None, :, :], t, -1.0).max(axis=-3)
    return greatest[..., 0], np.stack([piece, np.take_along_axis(best_t, piece[..., None], -1)[..., 0]])
