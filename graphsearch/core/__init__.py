"""The graph type, conversion, errors, partition refinement and the compiler wrapper."""
