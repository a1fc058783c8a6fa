"""st-orderings, bipolar orientations and ear decompositions."""

__all__: list[str] = []
