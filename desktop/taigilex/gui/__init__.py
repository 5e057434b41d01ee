"""The window. Importing this package, or `launch`, does not import Qt."""
