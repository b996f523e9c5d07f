"""A cheap look at a page: which way up it is, and whether it looks like a statement. And which pages that leaves."""

from dataclasses import dataclass

import numpy as np

from engine.readers.ocr import networks
from engine.readers.ocr.cleaning import even_light, straighten
from engine.statements.heading import title_kind
from engine.statements.labels import LIKELY, best_similarity, foreign_form, split_designation

SURVEY_SIDE = 1500
DETECTION_SIDE = 736
LINE_HEIGHT = 24
SAMPLED_ROWS = 5
TITLE_LINES = 6
PAGES_BEYOND = 2  # a statement may go on after a page of something else
_STATEMENTS = ("balance", "income", "cash_flow")


@dataclass
class Glance:
    quarter_turns: int = 0
    table_rows: int = 0
    known_share: float = 0.0  # of the sampled labels
    title: str | None = None
    foreign: bool = False

    @property
    def opens_statement(self) -> bool:
        return self.title in _STATEMENTS and (self.known_share > 0 or self.table_rows >= 15) or self.foreign

    @property
    def may_continue(self) -> bool:
        return self.title != "other" and self.known_share >= (0.4 if self.table_rows > 5 else 0.2)

    @property
    def is_all_rows(self) -> bool:
        return self.title != "other" and self.known_share >= 0.8 and self.table_rows >= 12


def _read(page: np.ndarray, boxes: np.ndarray) -> list[tuple[str, float]]:
    """Only the start of a long line."""
    crops = [
        page[top : bottom + 1, max(left - 2, 0) : min(right + 2, left + 15 * (bottom - top)) + 1]
        for left, top, right, bottom in boxes.astype(int)
    ]
    steps = networks.frames([networks.Line(crop, 0.8, LINE_HEIGHT) for crop in crops])
    return [
        (
            networks.best_text(line)[0],
            float(line.max(axis=1)[line.argmax(axis=1) > 0].sum() / max((line.argmax(axis=1) > 0).sum(), 3)),
        )
        for line in steps
    ]


def _labels(boxes: np.ndarray, width: int) -> np.ndarray:
    """Boxes that have short ones standing well to their right, as a label has its amounts."""
    left, top, right, bottom = boxes.T
    height, middle = bottom - top, (top + bottom) / 2
    beside = (np.abs(middle[:, None] - middle) < 0.8 * height[:, None]) & (
        left > right[:, None] + 0.3 * height[:, None]
    )
    amounts = (right - left < 0.16 * width) & (right > 0.5 * width)
    found = boxes[(beside & amounts).any(axis=1) & (left < 0.4 * width) & (right - left > 4.5 * height)]
    return found[np.argsort(found[:, 1])]


def _spread(boxes: np.ndarray, count: int) -> np.ndarray:
    return boxes[np.unique(np.linspace(0, len(boxes), count + 2)[1:-1].astype(int))] if len(boxes) > count else boxes


def glance(image: np.ndarray, is_photo: bool) -> Glance:
    flat = even_light(image)
    page = straighten(flat, is_photo, SURVEY_SIDE)
    side = round(DETECTION_SIDE * max(page.shape) / SURVEY_SIDE * (1.3 if is_photo else 1))
    boxes, turns = networks.detect(page, side), 0
    sizes = boxes[:, 2:] - boxes[:, :2]
    if sizes[sizes[:, 1] > 2 * sizes[:, 0], 1].sum() > sizes[sizes[:, 0] > 2 * sizes[:, 1], 0].sum():
        page, turns = straighten(np.ascontiguousarray(np.rot90(flat)), is_photo, SURVEY_SIDE), 1
        boxes = networks.detect(page, side)
    flipped = (page.shape[::-1] * 2 - boxes)[:, [2, 3, 0, 1]]
    views = [(page, boxes, turns), (np.rot90(page, 2), flipped, turns + 2)]
    found, certainty = Glance(turns), 0.0
    for image_now, boxes_now, turns_now in views:
        labels = _labels(boxes_now, page.shape[1])
        if (
            len(labels) < 3 and len(boxes) and np.percentile(boxes[:, 2] - boxes[:, 0], 60) < 0.5 * page.shape[1]
        ):  # not prose
            wide = boxes_now[:, 2] - boxes_now[:, 0] > 4.5 * (boxes_now[:, 3] - boxes_now[:, 1])
            labels = boxes_now[wide & (boxes_now[:, 0] < 0.4 * page.shape[1])]
        if not len(labels):
            continue
        read = _read(image_now, _spread(labels, SAMPLED_ROWS))
        # One or two labels may read well by chance, so they do not settle which way up the page is.
        is_thin = len(read) < 3
        if (sure := float(np.mean([confidence for _, confidence in read])) * (0.7 if is_thin else 1)) > certainty:
            known = [best_similarity(split_designation(text)[1]) >= LIKELY - 5 for text, _ in read]
            found, certainty = Glance(turns_now, len(labels), float(np.mean(known))), sure
            found.foreign = any(foreign_form(text) for text, _ in read)
            if any(known) or found.foreign or sure > 0.9 and len(labels) >= 15:
                _read_title(found, image_now, boxes_now)
                if not is_thin:
                    break
        if certainty > 0.9:
            break
    return found


def _read_title(found: Glance, page: np.ndarray, boxes: np.ndarray) -> None:
    upper = boxes[(boxes[:, 1] < 0.25 * page.shape[0]) & (boxes[:, 2] - boxes[:, 0] > 3 * (boxes[:, 3] - boxes[:, 1]))]
    tallest, first = (
        np.argsort(upper[:, 1] - upper[:, 3])[: TITLE_LINES // 2],
        np.argsort(upper[:, 1])[: TITLE_LINES // 2],
    )
    texts = [text for text, _ in _read(page, upper[np.union1d(tallest, first)])]
    found.title = next(filter(None, map(title_kind, texts)), None)
    found.foreign |= any(map(foreign_form, texts))


def titled_pages(glances: dict[int, Glance]) -> list[int]:
    """Pages with a statement's title, those that carry them on, and single pages between two of these."""
    titled: set[int] = set()
    for number, seen in glances.items():
        follows = seen.may_continue and number - 1 in titled or seen.is_all_rows and number - 2 in titled
        if seen.opens_statement or follows:
            titled.add(number)
    return [n for n, seen in glances.items() if n in titled or {n - 1, n + 1} <= titled and seen.title != "other"]


def likely_pages(glances: dict[int, Glance]) -> list[int]:
    """Every page with rows that we know, and the tables next to those."""
    likely = {number for number, seen in glances.items() if seen.known_share >= 0.4 and seen.title != "other"}
    found = likely | set(titled_pages(glances))
    return [n for n, seen in glances.items() if n in likely or seen.table_rows and {n - 1, n + 1} & found]


def has_passed_the_statements(glances: dict[int, Glance]) -> bool:
    titled = titled_pages(glances)
    has_all = set(_STATEMENTS) <= {glances[number].title for number in titled}
    return has_all and max(glances) - max(titled) >= PAGES_BEYOND
