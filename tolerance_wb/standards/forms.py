"""What a toleranced size is the size of."""

from enum import Enum


class Form(str, Enum):
    """The values are stored in files."""

    DIAMETER = "diameter"  # of a cylinder
    WIDTH = "width"  # between two opposite planes

    @property
    def sign(self) -> str:
        """What stands before the size."""
        return "⌀" if self is Form.DIAMETER else ""
