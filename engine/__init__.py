"""Everything Cutwater does, free of any interface."""
