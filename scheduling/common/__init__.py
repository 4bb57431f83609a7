"""What every layer uses: errors, text, dates and the reader's language."""
