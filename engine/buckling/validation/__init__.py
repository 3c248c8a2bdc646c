"""Refuses a beam that is not valid, and names the field at fault. The model trusts what has passed here."""
