"""Loads the text detector and recogniser that ship in rapidocr's wheel, and trims the recogniser to our needs."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from engine.machine import threads_per_scan
from engine.problems import Refusal

_FIRST_IDEOGRAPH = "\u2e80"


class Recogniser(NamedTuple):
    session: Any
    characters: str  # the Latin ones; the first is its blank
    classes: np.ndarray  # where each of them is in its output


def _path(model: str) -> Path:
    package = find_spec("rapidocr")
    assert package and package.origin
    return Path(package.origin).parent / "models" / f"PP-OCRv6_{model}_small.onnx"


def _session(model: Path | bytes, threads: int) -> Any:
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.enable_mem_pattern = False  # no two inputs have one size
    options.log_severity_level = 4
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")  # other scans want the cores too
    return onnxruntime.InferenceSession(model, options)


@cache
def detector() -> Any:
    try:
        return _session(_path("det"), threads_per_scan())
    except Exception:
        raise Refusal("ocr_missing") from None


@cache
def recogniser() -> Recogniser:
    """It has one thread, since many short lines are read faster side by side."""
    try:
        import onnx

        model = onnx.load(_path("rec"))
        listed = next(entry.value for entry in model.metadata_props if entry.key == "character")
        characters = ["\0", *listed.splitlines(), " "]
        # Other alphabets stay, so that a smudge can still be something other than a Latin letter.
        kept = [n for n, char in enumerate(characters) if char < _FIRST_IDEOGRAPH or char == "一"]
        _keep_classes(model.graph, kept, len(characters))
        _accept_any_height(model.graph)
        session = _session(model.SerializeToString(), 1)
    except Exception:
        raise Refusal("ocr_missing") from None
    characters = [characters[n] for n in kept]
    latin = [n for n, char in enumerate(characters) if len(char) == 1 and (char < "\u0180" or char in "–—−€„“")]
    return Recogniser(session, "".join(characters[n] for n in latin), np.array(latin))


def _keep_classes(graph: Any, kept: list[int], count: int) -> None:
    from onnx import numpy_helper

    for weights in graph.initializer:
        if weights.dims and weights.dims[-1] == count:
            weights.CopyFrom(numpy_helper.from_array(numpy_helper.to_array(weights)[..., kept], weights.name))
    graph.output[0].type.tensor_type.shape.dim[2].dim_value = len(kept)


def _accept_any_height(graph: Any) -> None:
    """Only its one pooling, over the three rows that 48 pixels come to, ties it to that height."""
    from onnx import helper

    graph.input[0].type.tensor_type.shape.dim[2].dim_param = "height"
    del graph.value_info[:]
    ((position, pool),) = [(n, node) for n, node in enumerate(graph.node) if node.op_type == "AveragePool"]
    for attribute in pool.attribute:
        if attribute.name in ("kernel_shape", "strides"):
            attribute.ints[0] = 1
    rows, pool.input[0] = pool.input[0], "one_row"
    graph.node.insert(position, helper.make_node("ReduceMean", [rows], ["one_row"], axes=[2]))
