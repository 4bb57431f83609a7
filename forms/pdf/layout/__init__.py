"""From blocks of text to drawn pages. Nothing here knows any one report."""
