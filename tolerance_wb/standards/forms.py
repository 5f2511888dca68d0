"""What a toleranced size is the size of."""

from enum import Enum


class Form(str, Enum):
    """The values are stored in files, and are what a tolerance's `Form` reads."""

    DIAMETER = "diameter"  # of a cylinder
    WIDTH = "width"  # between two opposite planes
    DISTANCE = "distance"  # between other parallel planes, or from a floor across its cylinder
    RADIUS = "radius"  # of a short arc
    ANGLE = "angle"  # between two planes, or of a cone

    @property
    def sign(self) -> str:
        """What stands before the size."""
        return {Form.DIAMETER: "⌀", Form.RADIUS: "R"}.get(self, "")

    @property
    def has_side(self) -> bool:
        """Whether it is a hole or a shaft, and so takes a class and makes fits."""
        return self in (Form.DIAMETER, Form.WIDTH)
