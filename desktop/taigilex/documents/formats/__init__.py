"""One reader for each file format that is not plain text. Each yields `Paragraph`s."""
