"""Joins the layers into the one object that the window and the command line call."""

from taigilex.engine.facade import Taigilex

__all__ = ["Taigilex"]
