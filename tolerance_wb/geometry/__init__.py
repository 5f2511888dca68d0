"""From shapes to features of size, and from those to mates. Needs Part, but no document."""
