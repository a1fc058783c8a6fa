"""``python -m graphsearch`` is the ``graphsearch`` command."""

from graphsearch.cli import main

if __name__ == "__main__":
    main(prog_name="graphsearch")
