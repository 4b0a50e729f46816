"""Formulas: their terms, levels and transforms."""
