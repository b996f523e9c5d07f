"""A real Dask scheduler and workers on loopback, with TLS, started as the manual says."""

import os
import socket
import subprocess
import sys
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import psutil
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

# Left to itself, Dask learns its own address by aiming a socket at a public one. Every process starts with this.
_LOOPBACK_ONLY = """
import sys

def guard(event, arguments):
    if event in ("socket.connect", "socket.bind", "socket.sendto") and isinstance(arguments[1], tuple):
        if arguments[1][0] not in ("127.0.0.1", "::1"):
            with open({log!r}, "a") as log:
                print(event, arguments[1], file=log)
            raise PermissionError("loopback only")

sys.addaudithook(guard)
"""


def write_certificates(folder):
    """One self-signed certificate, which is also its own authority."""
    folder.mkdir()
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "bilance")])
    day = timedelta(days=1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number(), now - day, now + day)
    certificate = builder.add_extension(x509.BasicConstraints(True, None), True).sign(key, hashes.SHA256())
    pem = serialization.Encoding.PEM
    for file in ("ca.pem", "cert.pem"):
        (folder / file).write_bytes(certificate.public_bytes(pem))
    (folder / "key.pem").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    return folder


def kill_tree(process):
    with suppress(psutil.NoSuchProcess):
        for member in [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                member.kill()
    process.wait()


class DaskCluster:
    def __init__(self, folder):
        self._folder, self._processes = folder, []
        self._tls, self._escapes, self.log = write_certificates(folder / "tls"), folder / "escapes", folder / "dask.log"
        (folder / "guard").mkdir()
        (folder / "guard" / "sitecustomize.py").write_text(_LOOPBACK_ONLY.format(log=str(self._escapes)))
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self._port = probe.getsockname()[1]
        self.environment = {
            "BILANCE_CLUSTER": f"tls://127.0.0.1:{self._port}",
            "BILANCE_CLUSTER_TLS": str(self._tls),
            "PYTHONPATH": os.pathsep.join(filter(None, [str(folder / "guard"), os.environ.get("PYTHONPATH")])),
        }

    def _start(self, *arguments):
        command = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--protocol", "tls"]
        command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--tls-ca-file", self._tls / "ca.pem"]
        command += ["--tls-cert", self._tls / "cert.pem", "--tls-key", self._tls / "key.pem"]
        environment = {**os.environ, **self.environment, "DASK_TEMPORARY_DIRECTORY": str(self._folder)}
        with self.log.open("a") as log:
            self._processes.append(subprocess.Popen(command, env=environment, stdout=log, stderr=log))
        return self._processes[-1]

    def start_scheduler(self):
        return self._start("scheduler", "--port", str(self._port))

    def start_worker(self):
        return self._start("worker", self.environment["BILANCE_CLUSTER"], "--nthreads", "1", "--no-nanny")

    def close(self):
        for process in self._processes:
            if process.poll() is None:
                kill_tree(process)
        assert not self._escapes.exists(), self._escapes.read_text()
