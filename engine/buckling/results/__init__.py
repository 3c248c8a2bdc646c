"""From a model to its load factors, and from those to a result and its warnings."""
