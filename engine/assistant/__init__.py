"""The chat assistant: articles, advisers, sums in plain words, and answers about a case or the plant."""
