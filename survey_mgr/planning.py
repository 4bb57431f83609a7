"""Planning visits."""
