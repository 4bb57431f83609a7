"""Find and read a file's list, with what is to be said or asked about it."""
