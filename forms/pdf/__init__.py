"""Reports on A4. Each is written as plain blocks of text, which `pages` lays out and draws."""
