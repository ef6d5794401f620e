"""Advisers for seals, elastomers, lubrication and start-up. `registry` is the way in."""
