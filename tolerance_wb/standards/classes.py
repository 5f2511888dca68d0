"""The tolerance classes of ISO 286-1:2010: a position and a grade."""

from dataclasses import dataclass
from typing import Literal

from ..errors import ToleranceError
from ..translation import tr

# Any inner size is a hole and any outer size a shaft, round or not.
Side = Literal["hole", "shaft"]

POSITIONS = tuple("a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split())
GRADES = ("01", *(str(number) for number in range(19)))


@dataclass(frozen=True, slots=True)
class ToleranceClass:
    """Such as H7. Capitals are a hole, small letters a shaft."""

    position: str
    grade: str

    def __post_init__(self) -> None:
        if self.position.lower() not in POSITIONS:
            raise ToleranceError(
                tr("{name}: ISO 286 has no position {position}. It has {positions}.").format(
                    name=self, position=self.position, positions=" ".join(POSITIONS)
                )
            )
        if not (self.position.islower() or self.position.isupper()):
            raise ToleranceError(
                tr("{name} mixes cases. Write {hole} for a hole or {shaft} for a shaft.").format(
                    name=self, hole=self.on("hole"), shaft=self.on("shaft")
                )
            )
        if self.grade not in GRADES:
            raise ToleranceError(
                tr("{name}: ISO 286 has no grade {grade}. It has 01, 0 and 1 to 18.").format(
                    name=self, grade=self.grade
                )
            )

    @classmethod
    def named(cls, name: str) -> "ToleranceClass":
        position = name.rstrip("0123456789")
        return cls("JS" if position == "Js" else position, name[len(position) :])

    @property
    def side(self) -> Side:
        return "hole" if self.position.isupper() else "shaft"

    @property
    def rank(self) -> int:
        """The grade as a number that sorts; IT01 is -1."""
        return GRADES.index(self.grade) - 1

    def on(self, side: Side) -> "ToleranceClass":
        """The class of the same letters for a hole or a shaft."""
        position = self.position.upper() if side == "hole" else self.position.lower()
        return ToleranceClass(position, self.grade)

    def __str__(self) -> str:
        return self.position + self.grade
