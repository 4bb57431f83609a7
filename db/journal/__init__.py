"""Writing records, and the journal that lists each write."""
