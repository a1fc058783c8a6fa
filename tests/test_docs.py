"""The manual's examples run, and what it points to exists."""

import doctest
import re
import shlex
from pathlib import Path

import click
import matplotlib.pyplot as plt
import pytest

import graphsearch as gs
from graphsearch.cli import main

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def pages_with(pattern):
    """Parametrise a test over the pages in which `pattern` matches, with its matches."""
    found = {page: re.findall(pattern, page.read_text(encoding="utf-8")) for page in PAGES}
    cases = [pytest.param(p, m, id=p.stem) for p, m in found.items() if m]
    return pytest.mark.parametrize(("page", "matches"), cases)


@pages_with(r"(?s)```pycon\n(.*?)```")
def test_examples(page, matches, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = "\n".join(block.rstrip(" ") for block in matches)
    test = doctest.DocTestParser().get_doctest(source, {}, page.name, str(page), 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    plt.close("all")
    assert result.attempted and not result.failed


@pages_with(r"(?m)^graphsearch (\w.*)$")
def test_commands_name_real_options(page, matches):
    for line in matches:
        name, *words = shlex.split(line, comments=True)
        options = main.commands[name].get_params(click.Context(main))
        known = {flag for option in options for flag in option.opts + option.secondary_opts}
        assert {word for word in words if re.fullmatch(r"--?[a-z-]+", word)} <= known


@pages_with(r"\]\((?!https?:)([^)#]+)")
def test_links(page, matches):
    assert [link for link in matches if not (page.parent / link).exists()] == []


@pages_with(r"([\w/]*test_\w+\.py)?::(test_\w+)")
def test_cited_tests_exist(page, matches):
    files = {p.as_posix(): p.read_text(encoding="utf-8") for p in ROOT.glob("tests/**/test_*.py")}
    for file, name in matches:
        assert any(f"def {name}(" in text for p, text in files.items() if p.endswith(file)), name


@pytest.mark.parametrize(
    ("module", "page"), [(gs, "api"), (gs.generators, "api"), (gs.drawing, "figures")]
)
def test_every_public_name_is_documented(module, page):
    text = (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8")
    assert [name for name in module.__all__ if not re.search(rf"`(gs\.)?{name}\b", text)] == []
