"""A STEP file, checked as a whole and read entity by entity as those are needed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import repeat
from pathlib import Path

from ..errors import ToleranceError
from ..report.tables import FilePath
from ..translation import tr
from .entities import COMMENT, STRING, Entity, Ref, read_entity
from .references import (
    GEOMETRY,
    MISSING,
    is_derived_geometry,
    letter_of,
    pattern_of,
)
from .signatures import have_their_values

LARGEST_BYTES = 256 * 2**20

Graph = dict[int, list[int]]

_GAP = rf"\s*(?:{COMMENT}\s*)*"
_TO_ITS_END = rf"[^;'/]*(?:(?:{STRING}|{COMMENT}|/(?!\*))[^;'/]*)*"
_ENTITY = re.compile(rf"{_GAP}#(\d{{1,18}})\s*={_GAP}((\w*){_TO_ITS_END});", re.ASCII)
_OTHER_STATEMENT = re.compile(rf"{_GAP}([A-Za-z][\w-]*)(?![\w-]){_TO_ITS_END};", re.ASCII)
_NO_CODE = re.compile(f"(?=(')){STRING}|{COMMENT}")
_REFERENCE = re.compile(r"#(\d{1,18})", re.ASCII)
_TYPE_NAME = re.compile(r"\b([A-Za-z_]\w*)\s*\(", re.ASCII)
_REFERENCE_OR_END = re.compile(r"#\d+|;", re.ASCII)


class TooLargeError(ToleranceError):
    """Of a file that was not read."""


class DamagedError(ToleranceError):
    """Of the whole file, wherever the damage is met."""


class StepFile:
    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self._texts: dict[int, str] = {}
        self._by_type: dict[str, list[int]] = defaultdict(list)
        # By its type, or by all its types.
        self._by_sort: dict[str, list[int]] = defaultdict(list)
        self._read: dict[int, Entity] = {}
        self._split(text)
        for sort, numbers in self._by_sort.items():
            for name in sort.split():
                self._by_type[name] += numbers
        letters = self._letters()
        self._require_sound_entities(letters)
        self._require_no_circles(self._derived_geometry(letters))
        self._require_no_circles(self._members())

    @classmethod
    def at(cls, path: FilePath, name: str = "") -> "StepFile":
        """`name` is the file's in messages, where this is a copy."""
        name = name or str(path)
        try:
            if Path(path).stat().st_size > LARGEST_BYTES:
                message = tr("{path} is larger than {size} MB. Its tolerances are not read.")
                raise TooLargeError(message.format(path=name, size=LARGEST_BYTES >> 20))
            data = Path(path).read_bytes() if Path(path).is_file() else b""
        except ToleranceError:
            raise
        except (OSError, ValueError) as error:
            message = tr("Cannot read {path}: {cause}.")
            raise ToleranceError(
                message.format(path=name, cause=getattr(error, "strerror", error))
            ) from error
        try:
            return cls(data.decode("utf-8-sig"), name)
        except UnicodeDecodeError:
            return cls(data.decode("latin-1"), name)

    def __getitem__(self, number: object) -> Entity:
        if not isinstance(number, Ref):
            raise TypeError(number)
        if number not in self._read:
            try:
                self._read[number] = read_entity(number, self._texts[number])
            except (ValueError, KeyError, ArithmeticError):
                raise self._damaged(number) from None
        return self._read[number]

    @property
    def type_names(self) -> list[str]:
        return list(self._by_type)

    def of_type(self, *names: str) -> Iterator[Entity]:
        """In the file's order. Subtypes must be named too."""
        return map(self.__getitem__, self.numbers_of(*names))

    def numbers_of(self, *names: str) -> list[Ref]:
        return sorted({Ref(number) for name in names for number in self._by_type.get(name, ())})

    def text_of(self, number: int) -> str:
        return self._texts[number].rstrip()

    def references_of(self, number: int) -> list[Ref]:
        """Far quicker than reading it."""
        return list(map(Ref, _REFERENCE.findall(_code_in(self._texts[number]))))

    def _split(self, text: str) -> None:
        first = _OTHER_STATEMENT.match(text)
        if not first or first[1] != "ISO-10303-21":
            raise ToleranceError(tr("{path} is no STEP file.").format(path=self.name))
        at = first.end()
        while True:
            at = self._take_entities(text, at)
            match = _OTHER_STATEMENT.match(text, at)
            is_in_data = (
                self._texts and match and match[1] not in ("ENDSEC", "DATA", "END-ISO-10303-21")
            )
            if match is None or is_in_data:
                message = tr("{path} is cut short or damaged, at line {line}.")
                raise ToleranceError(
                    message.format(path=self.name, line=text.count("\n", 0, at) + 2)
                )
            if match[1] == "END-ISO-10303-21":
                return
            at = match.end()

    def _take_entities(self, text: str, at: int) -> int:
        """All that follow each other from there. Gives where they end."""
        texts, by_sort = self._texts, self._by_sort
        while match := _ENTITY.match(text, at):
            digits, own, name = match.groups()
            number, at = int(digits), match.end()
            if not name and own.startswith("("):
                name = " ".join(_TYPE_NAME.findall(_code_in(own)))
            if number in texts or not name:
                raise self._damaged(number)
            texts[number] = own
            by_sort[name.upper()].append(number)
        return at

    def _letters(self) -> dict[str, str]:
        """By the text of a reference."""
        letters = {";": ";"}
        for sort, numbers in self._by_sort.items():
            letter = letter_of(sort)
            letters.update({f"#{number}": letter for number in numbers})
        return letters

    def _require_sound_entities(self, letters: dict[str, str]) -> None:
        """FreeCAD would import what is left of a shape, or crash. One type at a time is quick."""
        for sort, numbers in self._by_sort.items():
            code = _code_in(";".join(map(self._texts.__getitem__, numbers)))
            if not have_their_values(sort, code):
                self._require_values(sort, numbers)
            marks = _REFERENCE_OR_END.findall(code) if "#" in code else []
            found = "".join(map(letters.get, marks, repeat(MISSING)))
            pattern = re.compile(pattern_of(sort))
            if all(map(pattern.fullmatch, set(found.split(";")))):
                continue
            for number in numbers:  # a reference may also have zeros in front
                own = (letters.get(f"#{each:d}", MISSING) for each in self.references_of(number))
                if not pattern.fullmatch("".join(own)):
                    raise self._damaged(number)

    def _require_values(self, sort: str, numbers: list[int]) -> None:
        for number in numbers:
            if not have_their_values(sort, _code_in(self._texts[number])):
                raise self._damaged(number)

    def _derived_geometry(self, letters: dict[str, str]) -> Graph:
        """With the curves and surfaces that it rests on."""
        graph: Graph = {}
        sorts = filter(is_derived_geometry, self._by_sort)
        waiting = [number for sort in sorts for number in self._by_sort[sort]]
        while waiting:
            number = waiting.pop()
            if number not in graph:
                found = self.references_of(number)
                graph[number] = [each for each in found if letters.get(f"#{each:d}") in GEOMETRY]
                waiting += graph[number]
        return graph

    def _members(self) -> Graph:
        """Of assemblies and of groups of faces."""
        members: Graph = defaultdict(list)
        for number in self.numbers_of(
            "SHAPE_ASPECT_RELATIONSHIP", "NEXT_ASSEMBLY_USAGE_OCCURRENCE"
        ):
            references = self.references_of(number)
            if len(references) < 2:
                raise self._damaged(number)
            members[references[0]].append(references[1])
        return members

    def _require_no_circles(self, graph: Graph) -> None:
        """OpenCASCADE would follow one until it crashes."""
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            raise self._damaged(error.args[1][0]) from None

    def _damaged(self, number: int) -> DamagedError:
        message = tr("{path} is damaged, at the entity #{number}.")
        return DamagedError(message.format(path=self.name, number=int(number)))


def _code_in(text: str) -> str:
    """Without comments, and with one quote for each string."""
    return _NO_CODE.sub(r"\1", text) if "/*" in text else "'".join(text.split("'")[::2])
