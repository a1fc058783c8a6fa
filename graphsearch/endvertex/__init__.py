"""Which vertices a search can visit last."""

__all__: list[str] = []
