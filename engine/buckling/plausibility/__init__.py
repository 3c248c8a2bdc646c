"""Plausibility checks of a valid beam. They run once for a request, and no result depends on them."""
