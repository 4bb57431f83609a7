"""From a sheet to its list: the headings, the field of each column, and the rows."""
