"""Field files."""
