"""Field work: what came back from laptops."""
