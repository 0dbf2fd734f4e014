"""Text to numbers, angles, tables and formulas. `table.read_table` is the way in.

A table passes through these steps, each of which puts what it decided into the `Remarks`:

    source, workbook         bytes to text
    lines, printouts         text to numbered lines
    separators, cells        lines to cells
    header, margins          the header, titles and footers; `grid` leads this far and through the next step
    shaping, rows, triples   rows to columns, or `body` and `labelled` in bulk
    by_header, by_position   columns to the slots of a calculator's `layout`
    decimal_mark, fields     cells to `numbers` and `angles`
"""
