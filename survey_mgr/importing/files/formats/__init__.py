"""One reader for each kind of workbook or document. Each fills the grids of a `Book`."""
