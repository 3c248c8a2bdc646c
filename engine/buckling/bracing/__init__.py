"""Questions that take many solves: where to brace, how stiffly, and where a moving load is worst."""
