"""Writing a list's vessels: what comes in, what stays as it was corrected, and what changed."""
