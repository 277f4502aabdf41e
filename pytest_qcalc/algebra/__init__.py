"""The mathematics, on packed bit arrays. No files, no printing, no pytest."""
