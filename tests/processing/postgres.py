"""A private PostgreSQL with PostGIS, which listens only on a socket in its own folder."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

PASSWORD = "my s3cret"


class Server:
    def __init__(self, folder):
        self.folder = folder
        self.programs = max(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: int(path.parent.name))
        self.address = f"dbname=postgres host={folder} port=5432 user=ann"

    def administer(self, program, *arguments):
        owner = ["/usr/sbin/runuser", "-u", "postgres", "--"] * (os.geteuid() == 0)
        subprocess.run([*owner, self.programs / program, "-D", f"{self.folder}/data", *arguments], check=True,
                       stdout=subprocess.DEVNULL, cwd="/")

    def client(self):
        return subprocess.Popen([self.programs / "psql", "-XAtq", "-v", "ON_ERROR_STOP=1", self.address], text=True,
                                stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def sql(self, statements):
        with self.client() as client:
            answer = client.communicate("set client_min_messages = error;" + statements)[0]
        assert client.returncode == 0
        return answer.strip()

    def uri(self, table, options=""):
        return f"postgres://{self.address} {options} table={table}"


@contextmanager
def private_server():
    """Ann owns all and needs no password. Bob needs his."""
    with tempfile.TemporaryDirectory() as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        server = Server(folder)
        server.administer("initdb", "-A", "trust", "-U", "ann", "-E", "UTF8", "--no-locale", "-N")
        Path(folder, "data/pg_hba.conf").write_text("local all bob scram-sha-256\nlocal all all trust\n")
        server.administer("pg_ctl", "-w", "-l", f"{folder}/log", "-o",
                          f"-k {folder} -p 5432 -c listen_addresses= -c fsync=off", "start")
        try:
            server.sql(f"create extension postgis; create role bob login password '{PASSWORD}'")
            yield server
        finally:
            server.administer("pg_ctl", "-w", "-m", "immediate", "stop")
