"""First-order analysis of a continuous beam in the vertical plane: moment, shear, reactions and deflection.

The beam is cut at nodes, and an interval is the length from one node to the next. Loads and deflections are
positive downward, couples clockwise, and bending moments in sagging.
"""
