"""The `cutwater` command."""
