"""Pump test readings in, an acceptance verdict and a clause-referenced report out.

The public surface is the command line and the file formats. Every module in here is private.
"""

__version__ = "0.1.0"
