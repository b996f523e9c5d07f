import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from engine.problems import Refusal
from storage.database import FILE_NAME, back_up, open_database, restore
from storage.migrations import STEPS
from tests.support.chatting import Office
from tests.support.samples import small_company

SAMPLES = Path(__file__).parent / "data"


@pytest.mark.parametrize("version", range(1, len(STEPS) + 1))
def test_a_database_of_each_version_opens_whole(reasoner, tmp_path, version):
    """Each sample holds the same chat. Never regenerate one: add the new version's beside it."""
    shutil.copy(SAMPLES / f"storage_v{version}.sqlite", tmp_path / FILE_NAME)
    with closing(Office(reasoner, tmp_path)) as office:
        store = office.store()
        assert "2.00" in office.say("and 2023?")  # the language and the last topic
        assert "170" in office.say("inventories 2024")  # a correction of the file's 150
        assert [(record.name, record.ico, record.profile["reader"]) for record in store.companies()] == [
            ("Vzor s.r.o.", "27795454", "customer")
        ]
        assert store.originals(1)[0][1].decode().startswith("Vzor s.r.o.\nIČO 27795454\n")
        assert [(watch.key, watch.side, watch.threshold) for watch in store.watches()] == [
            ("current_ratio", "below", 1.1)
        ]
        assert (store.chat().digest, store.chat().digest_hour) == ("monthly", 7)
        assert "Waiting" in office.mail()
        assert "2022" in office.press("upload||||2:unit=thousands") + office.say("/data")  # an open question
        assert office.db.execute("pragma integrity_check").fetchall() == [("ok",)]
        watched = [subject.ico for subject in store.registers.subjects() if subject.watched_since]
        assert watched == ["27795454"] * (version >= 2)


def test_a_migrated_database_has_the_schema_of_a_new_one(tmp_path):
    shutil.copy(SAMPLES / "storage_v1.sqlite", tmp_path / FILE_NAME)
    with closing(open_database(tmp_path)) as migrated, closing(open_database(None)) as new:
        assert migrated.schema == new.schema and "subjects" in migrated.table_names()
        assert migrated.execute("pragma user_version").fetchone() == (len(STEPS),)


def test_a_newer_database_is_refused_untouched(tmp_path):
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as newer:
        newer.execute(f"pragma user_version = {len(STEPS) + 1}")
    before = (tmp_path / FILE_NAME).read_bytes()
    with pytest.raises(Refusal, match="storage_too_new"):
        open_database(tmp_path)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_a_migration_that_fails_changes_nothing(tmp_path, monkeypatch):
    open_database(tmp_path).close()
    steps = [*STEPS, lambda db: (db.execute("drop table watches"), db.execute("nonsense"))]
    monkeypatch.setattr("storage.database.STEPS", steps)
    with pytest.raises(Refusal, match="storage_unusable"):
        open_database(tmp_path)
    monkeypatch.undo()
    with closing(open_database(tmp_path)) as db:
        assert "watches" in db.table_names()


def test_the_folder_is_private(tmp_path):
    tmp_path.chmod(0o755)
    with closing(open_database(tmp_path)):
        assert [path for path in (tmp_path, *tmp_path.iterdir()) if path.stat().st_mode & 0o077] == []


def test_a_backup_taken_during_a_write_restores(reasoner, tmp_path):
    with closing(Office(reasoner, tmp_path / "live")) as office:
        office.send(small_company({2024: {}}))
        office.db.execute("begin immediate")
        office.db.execute("delete from companies")
        back_up(tmp_path / "live", tmp_path / "backup")
    restore(tmp_path / "backup", tmp_path / "new")
    with closing(Office(reasoner, tmp_path / "new")) as office:
        assert "2,00" in office.say("běžná likvidita")
    with pytest.raises(Refusal, match="would_overwrite"):
        restore(tmp_path / "backup", tmp_path / "new")


def test_a_chat_has_a_storage_limit(office, monkeypatch):
    monkeypatch.setattr("bot.dialogue.uploads.STORAGE_MEGABYTES", 1500 / 2**20)
    office.send(small_company({2023: {}}))
    assert "MB" in office.send(small_company({2024: {}}))
    assert office.db.table("uploads").count == 1
