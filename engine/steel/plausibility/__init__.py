"""Plausibility checks of a valid section: its moduli, and whether its sizes can all be true."""
