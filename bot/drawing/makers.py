"""Turns an attachment's description into its file. Each maker's libraries load only when it is first needed."""

import base64
from importlib import import_module
from typing import Any

_MAKERS = {"chart": ("charts", "draw"), "pdf": ("pdf", "make"), "docx": ("word", "make"), "xlsx": ("excel", "make")}


def make(maker: str, spec: dict[str, Any]) -> bytes:
    if maker == "stored":
        return base64.b64decode(spec["content"])
    module, function = _MAKERS[maker]
    return getattr(import_module(f"bot.drawing.{module}"), function)(spec)
