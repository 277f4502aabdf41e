"""Definitions to results."""
