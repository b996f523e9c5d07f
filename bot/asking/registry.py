"""Every kind of question, gathered from bot.questions, and the classifier that tells them apart."""

import importlib
import pkgutil
from functools import cache

from bot.asking.kind import Kind
from bot.language.classifier import Classifier

_PACKAGE = "bot.questions"


@cache
def kinds() -> dict[str, Kind]:
    modules = pkgutil.iter_modules(importlib.import_module(_PACKAGE).__path__, f"{_PACKAGE}.")
    declared = [kind for module in modules for kind in getattr(importlib.import_module(module.name), "KINDS", ())]
    found = {kind.name: kind for kind in declared}
    assert len(found) == len(declared), "two kinds have one name"
    return found


@cache
def replacements() -> dict[str, str]:
    return {question: kind.name for kind in kinds().values() for question in kind.replaces}


@cache
def kind_classifier() -> Classifier:
    return Classifier("kind", [(text, kind.name) for kind in kinds().values() for text in kind.wordings])
