"""Results to text, JSON, annotations, badges and HTML."""
