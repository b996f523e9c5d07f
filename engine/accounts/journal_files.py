"""Journals in CSV, spreadsheets and XML. They are too long for grids, so they are read line by line."""

from engine.statements.model import Reading


def read_journal_file(data: bytes) -> Reading | None:
    """None if the file holds something else."""
    return None
