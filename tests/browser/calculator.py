"""The calculator page, as the tests work it."""

import json
from pathlib import Path

from playwright.sync_api import expect


class Calculator:
    def __init__(self, context, url):
        self.faults = []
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

    def open(self, label):
        link = self.page.get_by_role("link", name=label)
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        return self.solved()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
        return self

    def field(self, pointer):
        return self.page.locator(f'[id="field{pointer}"]')

    def beside(self, pointer):
        return self.page.locator(f'[data-pointer="{pointer}"]')

    def type(self, pointer, text):
        self.field(pointer).fill(str(text))
        return self

    def choose(self, pointer, value):
        self.field(pointer).select_option(value)
        return self

    def figure(self, name):
        text = self.page.locator(f'[data-figure="{name}"]').inner_text()
        return float(text.split()[0].rstrip(";").replace("−", "-"))

    def load(self, content, name="request.json"):
        raw = content if isinstance(content, bytes) else json.dumps(content).encode()
        with self.page.expect_file_chooser() as chooser:
            self.press("Load file")
        chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": raw})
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
