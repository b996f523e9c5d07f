"""One company's ledgers joined into the balances of its accounts, month by month."""

from collections.abc import Mapping

from engine.statements.model import Reading

Files = list[tuple[str, Reading]]


class Timeline:
    def __init__(self, files: Files | None = None, moved: Mapping[str, str] | None = None) -> None:
        self.files = files or []

    def restated(self) -> Files:
        """The files, with the statements of each ledger made anew."""
        return self.files
