"""The clients of the four services, behind one gateway and one cache."""
