"""Rule packs, dates and standing. Pure: no clock and no database."""
