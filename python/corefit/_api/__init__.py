"""The public functions, and the path of their arguments into the extension."""
