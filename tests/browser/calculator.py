"""The calculator page, as the tests work it. A step is one click, one choice, or one field typed."""

import json
from pathlib import Path

from playwright.sync_api import expect

US = "ft, in, kip, ksi"
SI = "m, mm, kN, MPa"
FOUR_FIGURES = 6e-4  # the most that rounding to them changes a number


class Calculator:
    def __init__(self, context, url):
        self.faults = []
        self.steps = 0
        self._home = url.partition("#")[0].rstrip("/")
        context.on("weberror", lambda event: self.faults.append(str(event.error)))
        context.on("console", self._on_console)
        context.on("request", self._on_request)
        self.page = context.new_page()
        self.page.goto(url)
        self.note = self.page.locator("#note")
        self.problem = self.page.locator("#problem")

    def _on_console(self, message):
        # The browser logs every refusal by the service, which is no fault of the page.
        if message.type == "error" and "Failed to load resource" not in message.text:
            self.faults.append(message.text)

    def _on_request(self, request):
        if not f"{request.url}/".removeprefix("blob:").startswith(f"{self._home}/"):
            self.faults.append(f"asked for {request.url}")

    def in_state(self, state):
        expect(self.page.locator("body")).to_have_attribute("data-state", state)
        return self

    def solved(self):
        return self.in_state("current")

    def failed(self):
        return self.in_state("failed")

    def unconfirmed(self):
        return self.in_state("unconfirmed")

    def go(self, label):
        self.steps += 1
        link = self.page.get_by_role("link", name=label, exact=True)
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        return self

    def open(self, label):
        return self.go(label).solved()

    def press(self, name):
        self.steps += 1
        self.page.get_by_role("button", name=name, exact=True).click()
        return self

    def space(self, count, rows):
        self.steps += 1
        self.page.get_by_label(f"Number of equally spaced {rows}").fill(str(count))
        return self.press(f"Space {rows} equally")

    def unfold(self):
        self.page.evaluate("document.querySelectorAll('#form details').forEach(fold => fold.open = true)")
        return self

    def field(self, pointer):
        return self.page.locator(f'[id="field{pointer}"]')

    def beside(self, pointer):
        return self.page.locator(f'[data-pointer="{pointer}"]')

    def type(self, pointer, text):
        self.steps += 1
        self.field(pointer).fill(str(text))
        return self

    def fill(self, holder, **texts):
        for name, text in texts.items():
            self.type(f"{holder}/{name}", text)
        return self

    def choose(self, pointer, value):
        self.steps += 1
        self.field(pointer).select_option(value)
        return self

    def shown(self, name):
        return self.page.locator(f'[data-figure="{name}"]').first

    def figure(self, name):
        text = self.shown(name).inner_text()
        return float(text.split()[0].replace(",", "").replace("−", "-"))

    def wanted(self):
        return self.failed().page.locator(".notice.wanted button").all_inner_texts()

    def leftover(self):
        return self.unconfirmed().problem.locator(".links button").all_inner_texts()

    def load(self, content, name="request.json"):
        raw = content if isinstance(content, bytes) else json.dumps(content).encode()
        with self.page.expect_file_chooser() as chooser:
            self.press("Load file")
        chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": raw})
        expect(self.note).to_contain_text(name)
        return self

    def drop(self, raw, name):
        script = """([bytes, name]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        }"""
        transfer = self.page.evaluate_handle(script, [list(raw), name])
        self.page.dispatch_event("main", "drop", {"dataTransfer": transfer})
        expect(self.note).to_contain_text(name)
        return self

    def download(self, button):
        with self.page.expect_download() as download:
            self.press(button)
        return Path(download.value.path()).read_text(encoding="utf-8")

    def saved(self):
        return json.loads(self.download("Save file"))

    def copied(self, button):
        self.press(button)
        expect(self.note).to_contain_text("Copied")
        self.press("Dismiss")
        return self.page.evaluate("navigator.clipboard.readText()")

    def sheet(self):
        with self.page.context.expect_page() as tab:
            self.press("Open sheet")
        expect(tab.value.locator("h1")).to_be_visible()
        return tab.value
