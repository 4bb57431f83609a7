"""The record of imports, and taking one back."""
