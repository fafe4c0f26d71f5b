"""The notebooks for a reader's own data: one package each, with its `Parameters`."""
