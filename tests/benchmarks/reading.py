"""Speed of text PDFs and photos: python -m tests.benchmarks.reading"""

import tempfile
from pathlib import Path

import pypdfium2 as pdfium

from tests.benchmarks.measuring import seconds, whole_process
from tests.support.companies import invent
from tests.support.printing import Design, as_pdf
from tests.support.processes import COMMAND
from tests.support.reading import books_of
from tests.support.scanning import as_photos

COMPANY = invent(3)


def report_of(pages):
    statements = len(pdfium.PdfDocument(as_pdf(COMPANY, Design())))
    return as_pdf(COMPANY, Design(), other_pages=pages - statements)


def as_command(content):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "file").write_bytes(content)
        return "{:.1f} s, {:.0f} MB".format(*whole_process([COMMAND, "analyze", Path(folder, "file")]))


def main():
    for pdf in map(report_of, (100, 1000)):
        print(f"text PDF, {len(pdfium.PdfDocument(pdf))} pages: {seconds(lambda pdf=pdf: books_of(pdf), 3):.2f} s")
    print("one photo, as a command:", as_command(as_photos(as_pdf(COMPANY, Design()), 3)[0]))


if __name__ == "__main__":
    main()
