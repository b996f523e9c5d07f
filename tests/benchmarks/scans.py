"""Real scans padded to 40 pages, beside stock rapidocr: python -m tests.benchmarks.scans [after|before [NAME_PATTERN]]

The scans are those of BILANCE_CORPUS. Each one's own notes are repeated after, or before, the rest.
"""

import io
import itertools
import os
import sys
import time
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
from rapidocr import RapidOCR

from engine.machine import cores
from engine.readers.files import read_files
from engine.readers.ocr.networks import self_test

PAGES = 40


def timed(action):
    """The result, with its seconds by the clock and of the processor."""
    start = np.array([time.perf_counter(), time.process_time()])
    result = action()
    return result, np.array([time.perf_counter(), time.process_time()]) - start


def entries_of(pdf):
    (outcome,) = read_files([("scan.pdf", pdf)])
    return {(s.form.part, s.end, key): entry for s in outcome.reading.statements for key, entry in s.entries.items()}


def padded(document, entries, where):
    """The report at full length, and which of the document's pages it has."""
    used = [entry.place.page - 1 for entry in entries.values()]
    notes = range(max(used) + 2, len(document))
    notes = notes if len(notes) > 3 else range(1, min(used))
    padding, own = list(itertools.islice(itertools.cycle(notes), PAGES - len(document))), list(range(len(document)))
    order = own + padding if where == "after" else own[:1] + padding + own[1:]
    report, output = pdfium.PdfDocument.new(), io.BytesIO()
    for page in order:
        report.import_pages(document, [page])
    report.save(output)
    return output.getvalue(), order


def compare(path, where, stock):
    document, expected = pdfium.PdfDocument(path), entries_of(path.read_bytes())
    report, order = padded(document, expected, where)
    found, ours = timed(lambda: entries_of(report))
    by_page = [timed(lambda page=page: stock(np.array(page.render(200 / 72).to_pil())))[1] for page in document]
    theirs = sum(by_page[page] for page in order)
    same = sum(key in found and found[key].value == entry.value for key, entry in expected.items())
    print(
        f"{path.name}: {ours[0]:.1f} s, stock {theirs[0]:.0f} s, share {ours[0] / theirs[0]:.3f};",
        f"CPU {ours[1]:.1f} s, stock {theirs[1]:.0f} s, share {ours[1] / theirs[1]:.3f};",
        f"{same} of {len(expected)} cells as without the padding",
        flush=True,
    )


def main(where="after", pattern="*vz_*.pdf"):
    stock = RapidOCR(
        params={"Global.log_level": "error", "EngineConfig.onnxruntime.intra_op_num_threads": min(cores(), 4)}
    )
    self_test()
    for path in sorted(Path(os.environ["BILANCE_CORPUS"]).glob(pattern)):
        compare(path, where, stock)


if __name__ == "__main__":
    main(*sys.argv[1:])
