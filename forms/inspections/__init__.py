"""A survey captured with a checklist, and the answers that it is made of."""
