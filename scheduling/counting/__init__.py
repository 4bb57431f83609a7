"""From a pack and a vessel's facts to its obligations and its standing."""
