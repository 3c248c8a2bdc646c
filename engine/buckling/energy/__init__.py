"""The second variation of a beam's total potential energy, term by term, and its restraints."""
