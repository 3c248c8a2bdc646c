"""The engine's own warnings, in the page's units and labels."""

from playwright.sync_api import expect

from tests.app.test_messages import LIFTING_OFF


def test_a_position_is_in_feet(calculator):
    calculator.load(LIFTING_OFF).solved()
    expect(calculator.page.locator("#warnings")).to_contain_text("The support at 10 ft starts")


def test_a_length_in_a_warning_about_the_warping_constant_is_a_length(calculator):
    # The distance between the flanges is 2·√(I_warping/I_minor), which is 289 m.
    section = {"type": "properties", "E": 210e9, "G": 81e9, "I_minor": 6e-6, "J": 2e-7, "I_warping": 0.1253}
    beam = {
        "units": "N-m",
        "length": 6,
        "section": section,
        "loads": [{"type": "point", "at": 6, "value": 1}],
    }
    calculator.load(beam).solved()
    expect(calculator.page.locator("#warnings")).to_contain_text("implies flanges 289,000 mm apart")
