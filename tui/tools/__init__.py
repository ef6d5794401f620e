"""Calculators, advisers and the knowledge browser."""
