"""Experiments, claims, the census and the report."""
