"""Plan visits: the fewest for a vessel, and trips for a port. The working days are passed in."""
