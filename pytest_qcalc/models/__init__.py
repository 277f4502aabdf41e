"""What the relations mean, one family of calculi a file."""
