"""What a web that bends adds to the energy of a rigid section: a Kirchhoff plate with an assumed shape.

Between the flanges' mid-surfaces, h apart, the web deflects by

    w(y, z) = u + y·φ + h·[ξ²(ξ − 1)·δ_top + ξ(ξ − 1)²·δ_bottom + 2ξ²(ξ − 1)²·δ_bow],   ξ = (y − y_bottom)/h.

The first two δ are each flange's twist beyond φ, and make the cubic through the flanges' sways and twists.
The third lets the web bow under a load that it carries between them. Only what the δ bring is added here,
so without them the energy is exactly the rigid section's, fillets and all. docs/method.md has the derivation.

Arrays run over [interval, sample, level, derivative]. The levels are five Gauss points in the web and then
the two flanges. The derivatives are the five fields' values, then their slopes, then their curvatures.
"""
