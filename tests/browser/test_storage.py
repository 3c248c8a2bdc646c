"""Work that outlasts a reload, and links that hold it."""

from playwright.sync_api import expect


def test_the_work_is_there_after_a_reload_and_in_a_new_tab(calculator, live_server):
    girder = calculator.type("/flange/width", 80).saved()
    beam = calculator.go("Critical load").press("Overhang").type("/length", 44).saved()
    calculator.page.reload()
    assert calculator.solved().saved() == beam

    calculator.page = calculator.page.context.new_page()
    calculator.page.goto(live_server)
    assert calculator.solved().saved() == beam
    assert calculator.open("Flange CG").saved() == girder


def test_a_link_holds_the_inputs_and_a_damaged_one_is_refused(calculator, visit):
    calculator.go("Best position").press("Simple span").type("/project/name", "Brücke 橋 #1 &=").solved()
    request, link = calculator.saved(), calculator.copied("Copy link")
    other = visit(link).solved()
    assert other.saved() == request

    other.type("/beam/length", 20).page.reload()
    assert other.solved().saved()["beam"]["length"] == 240
    other.page.goto(link[:-3])
    expect(other.note).to_contain_text("damaged or cut short")
    other.page.goto(link)
    assert other.press("Undo").saved()["beam"]["length"] == 240


def test_the_page_works_without_storage_and_says_so(visit, live_server):
    script = "Storage.prototype.setItem = () => { throw new Error() }; Storage.prototype.getItem = () => '{'"
    calculator = visit(live_server, script=script).solved()
    expect(calculator.page.get_by_text("does not let the page keep your work")).to_be_visible()
