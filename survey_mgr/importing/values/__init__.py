"""From cells to the values of their fields."""
