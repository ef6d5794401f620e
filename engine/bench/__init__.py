"""At the bench: the guided teardown, rub positions, and a case's figures for the calculators."""
