"""The Ritz discretisation: from any energy and its restraints to the matrices K and K_G."""
