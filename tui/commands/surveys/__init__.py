"""The commands for surveys, checklists, findings and certificates."""
