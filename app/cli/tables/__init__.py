"""Tables of girders, as spreadsheets save them."""
