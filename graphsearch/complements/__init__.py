"""Partially complemented digraphs: their stacks, searches and connectivity."""

__all__: list[str] = []
