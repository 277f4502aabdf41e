"""Text to definitions with positions, and back."""
