"""A beam as it is described, and the same beam as nodes, restraints and sets of loads."""
