"""Handouts and worksheets on A4 paper: laid out as pages, then painted or written as PDF."""
