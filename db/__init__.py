"""Tables, queries and migrations of the register."""
