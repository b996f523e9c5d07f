"""The colours and sizes that the PDF, the DOCX and the workbook share."""

from typing import Any

Spec = dict[str, Any]

COLOURS = {
    "critical": "c53030", "at_risk": "c05621", "warning": "c05621", "watch": "b7791f", "info": "2b6cb0",
    "strength": "2f855a", "healthy": "2f855a", "insufficient_data": "718096", "neutral": "718096",
    "bad": "c05621", "bad_fill": "fde8d7", "notable": "4a5568", "notable_fill": "edf2f7",
    "muted": "4a5568", "rule": "d7dde5", "panel": "f1f5fa", "input_fill": "fffbe6",
}  # fmt: skip
TEXT_WIDTH = 170  # millimetres


def chart_widths(charts: list[Spec]) -> list[int]:
    """In millimetres. The charts are made for a phone, so their type is large enough at half a page."""
    return [(TEXT_WIDTH - 4) // 2] * len(charts) if len(charts) > 1 else [96]
