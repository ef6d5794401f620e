"""Reading a mechanic's notes: words, phrases, clauses, findings and readings."""
