"""One package per chapter: its `Parameters`, its model and its `claims()`."""
