"""The house widgets. Each takes what users wrote as text, never as markup."""
