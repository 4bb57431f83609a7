"""What several use cases share. None of it is public under this name."""
