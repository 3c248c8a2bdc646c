"""The README's two curl commands give the figures that it quotes, and no link in the manual is dead."""

import json
import re
import subprocess

import pytest

from tests.serving import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_curl_commands_give_the_quoted_figures(live_server):
    blocks = re.findall(r"([^\n]*)\n\n```sh\n(curl .*?)```", PAGES[0].read_text(encoding="utf-8"), re.DOTALL)
    assert len(blocks) == 2
    for claim, command in blocks:
        command = command.replace("http://127.0.0.1:8000", f"--noproxy '*' {live_server}")
        reply = json.loads(subprocess.run(["sh", "-c", command], capture_output=True, check=True).stdout)
        quoted = {name: float(value) for name, value in re.findall(r"`(\w+)` (\d+\.\d+)", claim)}
        assert quoted
        assert {name: float(f"{reply[name]:.4g}") for name in quoted} == quoted


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
