"""Previewing, saving and printing handouts and worksheets."""
