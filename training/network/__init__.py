"""Trains, with PyTorch, the small networks that `taigilex.analysis.network` runs."""
