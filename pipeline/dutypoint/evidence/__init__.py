"""What a report's PDF carries so that it can be recomputed. docs/auditing.md gives the format."""
