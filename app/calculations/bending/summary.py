"""A bending check in brief."""

from collections.abc import Iterator

from app.calculations.beam.summary import NEVER
from app.calculations.bending.reply import BendingReply
from app.calculations.figures import Figure, Headline, VerdictSentence
from app.sheets.numbers import beside

SCOPE = "A pass covers major-axis bending alone: not shear, bearing, lateral bending or deflection."

LIMIT_STATES = {
    "yield": "yield",
    "tension_flange_yield": "yield of the tension flange",
    "flange_local_buckling": "local buckling of the flange",
    "web_local_buckling": "local buckling of the web",
    "lateral_torsional_buckling": "lateral-torsional buckling",
    "system_buckling": "buckling of the girders together",
}


def headline(prefix: str = "") -> tuple[Headline, ...]:
    return (
        Headline(f"{prefix}/utilisation", "Utilisation", "U"),
        Headline(f"{prefix}/moment", "Design moment", "M", "moment"),
        Headline(f"{prefix}/resistance", "Resistance", "M_R", "moment"),
    )


def details(reply: BendingReply) -> Iterator[Figure]:
    governing = reply.governing
    yield Figure("Code", reply.standard)
    yield Figure("Governed by", f"{LIMIT_STATES[reply.limit_state]}, {reply.clause}")
    yield Figure("Combination", reply.combination)
    yield Figure("Position", reply.at, "span", "z", f"({governing.compression_flange} flange compressed)")
    yield Figure("Section's class", governing.section_class)
    yield Figure("Buckling load factor", reply.load_factor, symbol="γ", otherwise=NEVER)
    yield Figure("Braces that fall short", [each.at for each in reply.braces if not each.passes], "span", "z")


def verdict(reply: BendingReply, subject: str = "The beam") -> VerdictSentence:
    used = f"a utilisation of {beside(reply.utilisation, 1, 3)} in {LIMIT_STATES[reply.limit_state]}"
    if reply.passes:
        return VerdictSentence(f"{subject} passes in bending, with {used}.", passes=True)
    short = sum(not brace.passes for brace in reply.braces)
    braces = "a brace falls short" if short == 1 else f"{short} braces fall short"
    if reply.utilisation > 1:
        text = f"{subject} fails in bending, with {used}{f', and {braces}' if short else ''}."
    elif short:
        text = f"{subject} fails: {braces}. Otherwise it has {used}."
    else:
        text = f"{subject} fails: its loads topple it, although they do not bend it."
    return VerdictSentence(text, passes=False)
