"""Requests and replies, as the HTTP contract names them."""
