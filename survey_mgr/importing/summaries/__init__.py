"""What an import, or a look at a file, gives back."""
