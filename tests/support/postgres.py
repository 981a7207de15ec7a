"""A throw-away PostgreSQL cluster, reached only through a socket in its own private folder."""

import itertools
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

import psycopg

from tests.support.server import PATIENCE_S, wait_until


def programs():
    """The folder of PostgreSQL's programs, or None. Debian keeps them off the PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    initdb = debian[-1] if debian else shutil.which("initdb")
    return initdb and Path(initdb).resolve().parent


class Cluster:
    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="fieldapp-pg-"))
        self._names = (f"test{number}" for number in itertools.count())
        self._as = {"cwd": self._folder}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            self._as["user"] = "nobody"
            shutil.chown(self._folder, "nobody")
        options = ["-D", "data", "-U", "fieldapp", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run([programs() / "initdb", *options], check=True, stdout=subprocess.DEVNULL, **self._as)
        self.start()
        return self

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self._folder)

    @property
    def pid(self):
        return self._process.pid

    def url(self, name="postgres"):
        return f"postgresql://fieldapp@/{name}?host={self._folder}"

    def execute(self, statement, url=None):
        with psycopg.connect(url or self.url(), autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def new_database(self, options=""):
        self.execute(f"CREATE DATABASE {(name := next(self._names))} {options}")
        return self.url(name)

    def start(self):
        log = self._folder / "log"
        command = [programs() / "postgres", "-D", "data", "-k", self._folder, "-c", "listen_addresses="]
        with log.open("ab") as output:
            self._process = subprocess.Popen(command, stdout=output, stderr=output, **self._as)

        def ready():
            assert self._process.poll() is None, log.read_text()
            try:
                return self.execute("SELECT 1")
            except psycopg.OperationalError:
                return False

        wait_until(ready, "PostgreSQL to start")

    def crash(self):
        """An immediate stop, with no checkpoint: the next start recovers from the journal."""
        self._process.send_signal(signal.SIGQUIT)
        self._process.wait(PATIENCE_S)
