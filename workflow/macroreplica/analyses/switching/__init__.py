"""Markov switching: its call, its figures and its text."""

from macroreplica.analyses import lazy_call

__getattr__ = lazy_call(__name__)
