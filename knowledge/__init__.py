"""What Cutwater knows: YAML by subject, with its schema, loader and checks."""
