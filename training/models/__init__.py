"""Trains, with PyTorch, the small networks that `taigilex.models.network` runs."""
