"""Chordal graphs: elimination, cliques, intervals and linear-time LexDFS."""
