"""The eigenproblem (K + λ·K_G)·x = 0: its lowest load factors, their errors, and hp-refinement."""
