"""A document is a list of plain blocks, which bot.drawing sets as PDF or DOCX. The outbox stores them, so add fields
and never rename."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from bot.texts import Texts

Block = dict[str, Any]
Blocks = Iterator[Block]


def heading(text: str, level: int = 1, new_page: bool = False, series: str = "") -> Block:
    """`series` numbers it: "chapter" as 1 and 1.1, "appendix" as A."""
    return {"kind": "heading", "text": text, "level": level, "new_page": new_page, "series": series}


def section(title: Block, content: Iterable[Block]) -> list[Block]:
    """A heading stands only over something."""
    blocks = list(content)
    return [title, *blocks] if blocks else []


def chapter(t: Texts, title: str, content: Iterable[Block], level: int = 1) -> list[Block]:
    return section(heading(t.plain(title), level, series="chapter"), content)


def text(*sentences: str, small: bool = False) -> list[Block]:
    words = " ".join(filter(None, sentences))
    return [{"kind": "text", "text": words, "small": small}] if words else []


def listing(items: Iterable[str], numbered: bool = False, small: bool = False) -> list[Block]:
    items = list(items)
    return [{"kind": "list", "items": items, "numbered": numbered, "small": small}] if items else []


def pairs(items: Iterable[tuple[str, str | None]], small: bool = False) -> list[Block]:
    known = [[name, value] for name, value in items if value]
    return [{"kind": "pairs", "pairs": known, "small": small}] if known else []


def _moves(chart: dict[str, Any]) -> bool:
    if chart["kind"] == "series":
        known = [label for label in chart["labels"] if label != "–"]
        return len(known) > 2 and len(set(known)) > 1
    if chart["kind"] == "structure":
        shares = (series for panel in chart["panels"] for series in panel["shares"].values())
        return any(max(series) - min(series) >= 0.01 for series in shares)
    return True


def charts(caption: str, *specs: dict[str, Any] | None) -> list[Block]:
    """Side by side. Figures that never move get no chart, and nor do two, which the table shows as well."""
    drawn = [spec for spec in specs if spec and _moves(spec)]
    return [{"kind": "charts", "charts": drawn, "caption": caption}] if drawn else []


def numbered(t: Texts, blocks: list[Block], captions: bool) -> list[Block]:
    """Gives headings their numbers, and if asked, tables and charts too."""
    counts: Counter[str] = Counter()
    for block in blocks:
        if block["kind"] == "heading" and block["series"] == "appendix":
            counts["appendix"] += 1
            block["text"] = t.plain("report.appendix", letter=chr(64 + counts["appendix"]), title=block["text"])
        elif block["kind"] == "heading" and block["series"]:
            counts["chapter"] += block["level"] == 1
            counts["part"] = 0 if block["level"] == 1 else counts["part"] + 1
            block["text"] = (
                f"{counts['chapter']}{'.' + str(counts['part']) if counts['part'] else ''}\u2002{block['text']}"
            )
        elif captions and block.get("caption"):
            counts[block["kind"]] += 1
            block["label"] = [t.plain(f"report.label_{block['kind']}"), counts[block["kind"]]]
    return blocks
