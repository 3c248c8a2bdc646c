"""A progress bar for long runs on a terminal. It needs only ASCII and a carriage return."""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

_QUIET_SECONDS = 1.0
_TICK_SECONDS = 0.1
_CELLS = 24


class Progress:
    """It is drawn from a thread, so that it keeps moving through one long solve."""

    def __init__(self, stream: TextIO | None) -> None:
        self.done = 0
        self._stream = stream
        self._drawn = 0
        self._lock = threading.RLock()
        self._stopped = threading.Event()

    def start(self, total: int) -> None:
        if self._stream is not None and self._stream.isatty():
            threading.Thread(target=self._tick, args=(self._stream, total), daemon=True).start()

    def stop(self) -> None:
        self._stopped.set()
        with self.hidden():
            pass

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Clears the bar, and keeps it away while something else is written."""
        with self._lock:
            self._draw("")
            yield

    def _tick(self, stream: TextIO, total: int) -> None:
        start = time.monotonic()
        self._stopped.wait(_QUIET_SECONDS)
        while not self._stopped.wait(_TICK_SECONDS):
            with self._lock, suppress(OSError):
                if not self._stopped.is_set():
                    columns = os.get_terminal_size(stream.fileno()).columns or 80
                    self._draw(bar(self.done, total, time.monotonic() - start)[: columns - 1])

    def _draw(self, text: str) -> None:
        if self._stream is not None and (text or self._drawn):
            with suppress(OSError):
                self._stream.write(f"\r{text.ljust(self._drawn)}\r")
                self._stream.flush()
            self._drawn = len(text)


def bar(done: int, total: int, seconds: float) -> str:
    """Until something is done there is nothing to measure, so a marker runs along the bar."""
    cells = "#" * (_CELLS * done // total) if done else " " * (int(seconds / _TICK_SECONDS) % _CELLS) + "#"
    left = f", about {_clock(seconds * (total - done) / done)} left" if done else ""
    return f"[{cells:{_CELLS}}] {done}/{total} in {_clock(seconds)}{left}"


def _clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))
