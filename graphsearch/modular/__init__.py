"""Modular decomposition and transitive orientation."""

__all__: list[str] = []
