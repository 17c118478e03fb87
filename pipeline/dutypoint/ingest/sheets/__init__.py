"""Tables in text files and workbooks, as grids of cells."""
