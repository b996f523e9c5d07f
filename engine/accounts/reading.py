"""The way in for grids: a table by account or a journal becomes a reading."""

from engine.grid import Grid
from engine.statements.model import Reading
from engine.statements.trial_balance import read_trial_balance


def read_accounts(grids: list[Grid]) -> Reading | None:
    """None if the grids hold something else."""
    return read_trial_balance(grids)
