"""Reading and drawing, each in a worker under a time limit."""

import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from engine.problems import Refusal
from engine.worker import Worker, WorkerFailure

if TYPE_CHECKING:
    from bot.reply import Attachment
    from engine.readers.files import File, Outcome

Progress = Callable[[str, int, int], None]  # stage, done, total
SECONDS_TO_READ = 90  # for a scan, per page
SECONDS_TO_DRAW = 90
READER = "engine.readers.files"
_NEEDS_OCR = "needs_ocr"


def _read(worker: Worker, files: list["File"], *more: Any, **options: Any) -> list["Outcome"]:
    from engine.readers.files import Outcome

    try:
        return worker.call(f"{READER}:read_files", files, *more, seconds=SECONDS_TO_READ, **options)
    except WorkerFailure as failure:
        return [Outcome(files, refusal=failure)]


def read(
    worker: Worker, files: list["File"], progress: Progress, cancel: threading.Event | None = None
) -> list["Outcome"]:
    return _read(worker, files, progress=progress, cancel=cancel)


def _decline_ocr(*_: object) -> None:
    """Only OCR reports progress, and it does so before it starts."""
    raise Refusal(_NEEDS_OCR)


def read_all_but_scans(worker: Worker, files: list["File"], cancel: threading.Event | None = None) -> list["Outcome"]:
    """Scans belong in a worker that other files do not wait for. `needs_ocr` tells their outcomes."""
    return _read(worker, files, _decline_ocr, cancel=cancel)


def needs_ocr(outcome: "Outcome") -> bool:
    return outcome.refusal is not None and outcome.refusal.code == _NEEDS_OCR


def draw(worker: Worker, attachment: "Attachment") -> bytes:
    return worker.call("bot.drawing.makers:make", attachment.maker, attachment.spec, seconds=SECONDS_TO_DRAW)
