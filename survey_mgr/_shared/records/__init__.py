"""A vessel's records, as several use cases read and write them."""
