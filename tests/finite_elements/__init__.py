"""An independent solver of critical-load requests by cubic (Hermite) finite elements, to check the engine.

It shares only section constants with the engine. `solve` uses one mesh; `converged` refines and
extrapolates. Both take a valid request, as a dict, for a beam that is no mechanism.

Where the contract leaves a choice:

- A fixed support's moment acts as flange forces. Minor rotation is the section's, at the shear centre.
- An axial force follows the line of centroids, slope included, and causes no major-axis moment.
- A shear panel resists the true slope of the line that it braces.
- Major-axis curvature changes only ∫Mφu″, where u″ is the shear centre's curvature.
- A level exactly at a step is the mean of the two sides.

One case converges slowly, as `uncertainty` shows: no warping rigidity, with GJ + Mβ − N·r0² near zero.
"""

from tests.finite_elements.solver import Result, converged, solve

__all__ = ["Result", "converged", "solve"]
