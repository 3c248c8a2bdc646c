"""Plausibility checks of a lift or a haul: values that are legal, but are more likely mistakes.

A value that is itself implausible is not used to judge another. Without units, only values that disagree
with each other can be judged.
"""
