"""Trains the weights in resources/reader: python -m training.reader"""
