"""From a case to a ranking, and the next question."""
