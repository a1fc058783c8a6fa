"""Where the notebooks, experiments and data that come with the package are."""

from pathlib import Path


def bundled(folder: str) -> Path:
    """The folder ``notebooks``, ``experiments`` or ``data``, in a wheel or in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "workbench" / folder
    return installed if installed.is_dir() else package.parent / folder
