"""What made each surface of a part, read from its modelling history."""
