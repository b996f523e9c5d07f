"""The environment, read in one place."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from engine.problems import Refusal


def data_folder() -> Path:
    shared = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return Path(os.environ.get("BILANCE_DATA") or shared / "bilance")


@dataclass(frozen=True)
class Webhook:
    url: str
    host: str
    port: int
    secret: str = field(repr=False)


@dataclass(frozen=True)
class ClusterAccess:
    address: str
    authority: Path
    certificate: Path
    key: Path


@dataclass(frozen=True)
class Config:
    token: str = field(repr=False)
    data: Path
    api_url: str = "https://api.telegram.org"
    allowed_users: frozenset[int] = frozenset()  # empty: anyone
    webhook: Webhook | None = None
    scan_workers: int | None = None  # None: as many as the machine has room for
    cluster: ClusterAccess | None = None

    @classmethod
    def from_environment(cls) -> "Config":
        token = os.environ.get("BILANCE_TOKEN", "").strip()
        if not token:
            raise Refusal("no_token")
        if not re.fullmatch(r"[\w:-]+", token, re.ASCII):
            raise Refusal("bad_environment", name="BILANCE_TOKEN", expected="123456:ABC-DEF…")
        users = os.environ.get("BILANCE_ALLOWED_USERS", "").replace(",", " ").split()
        if not all(re.fullmatch("-?[0-9]+", user) for user in users):
            raise Refusal("bad_environment", name="BILANCE_ALLOWED_USERS", expected="123456,987654")
        api_url = os.environ.get("BILANCE_API_URL") or cls.api_url
        if not re.match(r"https?://\S+$", api_url):
            raise Refusal("bad_environment", name="BILANCE_API_URL", expected="https://…")
        cluster = cluster_access()
        allowed = frozenset(map(int, users))
        return cls(token, data_folder(), api_url.rstrip("/"), allowed, _webhook(), _scan_workers(cluster), cluster)


def _scan_workers(cluster: ClusterAccess | None) -> int | None:
    if not (count := os.environ.get("BILANCE_SCAN_WORKERS", "").strip()):
        return None
    if not re.fullmatch("[0-9]{1,3}", count) or not (int(count) or cluster):
        raise Refusal("bad_environment", name="BILANCE_SCAN_WORKERS", expected="0–999" if cluster else "1–999")
    return int(count)


def cluster_access() -> ClusterAccess | None:
    """There is no way without TLS: whoever reaches a Dask scheduler can run code on its machines."""
    if not (address := os.environ.get("BILANCE_CLUSTER", "").strip()):
        return None
    if not re.fullmatch(r"tls://\S+:\d{1,5}", address):
        raise Refusal("bad_environment", name="BILANCE_CLUSTER", expected="tls://HOST:8786")
    folder = os.environ.get("BILANCE_CLUSTER_TLS", "")
    files = [Path(folder, name) for name in ("ca.pem", "cert.pem", "key.pem")]
    if not folder or not all(os.access(file, os.R_OK) for file in files):
        raise Refusal("bad_environment", name="BILANCE_CLUSTER_TLS", expected="…/{ca.pem,cert.pem,key.pem}")
    return ClusterAccess(address, *files)


def _webhook() -> Webhook | None:
    if not (url := os.environ.get("BILANCE_WEBHOOK_URL")):
        return None
    secret = os.environ.get("BILANCE_WEBHOOK_SECRET", "")
    if not re.fullmatch(r"[A-Za-z0-9_-]{16,256}", secret):
        raise Refusal("webhook_secret")
    if not (address := re.fullmatch(r"(.+):(\d{1,5})", os.environ.get("BILANCE_WEBHOOK_LISTEN") or "127.0.0.1:8080")):
        raise Refusal("bad_environment", name="BILANCE_WEBHOOK_LISTEN", expected="127.0.0.1:8080")
    return Webhook(url, address[1], int(address[2]), secret)
