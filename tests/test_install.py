"""The package works once installed, away from its checkout.

Each new environment sees this one's dependencies through a .pth file, so that only the package
itself is built and installed.
"""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

pytestmark = pytest.mark.install

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ("graphsearch", "notebooks", "experiments", "data")


def call(*command, cwd):
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    environment["JUPYTER_PATH"] = str(Path(sys.prefix, "share", "jupyter"))  # page templates
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree's sources, committed to a repository of their own."""
    folder = tmp_path_factory.mktemp("repository")
    for name in SOURCES:
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for arguments in (["init"], ["add", "."], [*identity, "commit", "--no-gpg-sign", "-m", "Test"]):
        call("git", *arguments, cwd=folder)
    return folder


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_installed(repository, tmp_path, origin):
    pip = (sys.executable, "-m", "pip", "--disable-pip-version-check")
    requirement = f"git+{repository.as_uri()}"
    if origin == "wheel":
        call(*pip, "wheel", "--no-deps", str(repository), cwd=tmp_path)
        requirement = str(next(tmp_path.glob("graphsearch-*.whl")))
    venv.create(tmp_path / "env")
    paths = sysconfig.get_paths("venv", {"base": tmp_path / "env", "platbase": tmp_path / "env"})
    python, packages = Path(paths["scripts"], "python"), Path(paths["purelib"])
    call(*pip, "--python", str(python), "install", "--no-deps", requirement, cwd=tmp_path)
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib") + "\n")

    where = call(python, "-c", "import graphsearch; print(graphsearch.__file__)", cwd=tmp_path)
    assert Path(where.strip()).parent == packages / "graphsearch"
    assert (packages / "graphsearch" / "py.typed").exists()

    command, work = Path(paths["scripts"], "graphsearch"), tmp_path / "work"
    call(command, "init", "work", cwd=tmp_path)
    for name in SOURCES[1:]:
        shipped = {path.name for path in (repository / name).glob("[a-z]*.*")}
        assert {path.name for path in (work / name).iterdir()} == shipped
    assert "--no-browser" in call(command, "lab", "--help", cwd=work)

    if origin == "wheel":
        call(command, "reproduce", "--only", "lexdfs", cwd=tmp_path)
        assert (tmp_path / "results" / "index.html").exists()
    else:
        (work / "square.txt").write_text("1 2\n2 3\n3 4\n4 1\n")
        printed = call(command, "analyze", "square.txt", "--json", "--report", "out", cwd=work)
        assert (work / json.loads(printed)["report"]).exists()
