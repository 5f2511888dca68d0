"""One label's nodes in the scene: its text and its leader."""

from typing import Any

import FreeCADGui
from FreeCAD import Vector
from pivy import coin

from ...geometry.patches import coordinates
from ..widgets.qt import Qt, QtCore, QtGui

_UPSIDE_DOWN = QtGui.QTransform.fromScale(1, -1)  # Coin starts at the bottom row


class Label:
    def __init__(self) -> None:
        self.size = 0j
        self.middle, self.tip = Vector(), Vector()
        self.is_feature_seen = True
        self._text: tuple[str, int] | None = None
        self._styles: list[Any] = []
        ends, place, self._image = coin.SoCoordinate3(), coin.SoTranslation(), coin.SoImage()
        # Pivy is slow to find a node's field.
        self._ends, self._place = ends.point, place.translation
        self._image.horAlignment, self._image.vertAlignment = coin.SoImage.CENTER, coin.SoImage.HALF
        self.leader, self.box = self._leader(ends), coin.SoSeparator()
        for node in (place, self._image):
            self.box.addChild(node)

    def set_feature_seen(self, is_seen: bool) -> None:
        """A dashed leader goes to a feature that something hides."""
        if is_seen != self.is_feature_seen:
            self.is_feature_seen = is_seen
            for style in self._styles:
                style.linePattern = 0xFFFF if is_seen else 0x0F0F

    def set_text(self, text: str, points: int) -> None:
        if (text, points) != self._text:
            self._text = text, points
            image = _picture(*self._text).transformed(_UPSIDE_DOWN)
            self.size = complex(image.width(), image.height())
            self._image.image.setValue(
                coin.SbVec2s(image.width(), image.height()), 4, bytes(image.constBits())
            )

    def move(self, tip: Vector, middle: Vector) -> None:
        self.tip, self.middle = tip, middle
        self._ends.setValues(0, 2, [coordinates(tip), coordinates(middle)])
        self._place.setValue(*coordinates(middle))

    def _leader(self, ends: Any) -> Any:
        """A dark line on a light one, which shows on any background."""
        leader, flat = coin.SoSeparator(), coin.SoLightModel()
        flat.model = coin.SoLightModel.BASE_COLOR
        for node in (flat, ends):
            leader.addChild(node)
        for grey, width in ((1.0, 3.5), (0.0, 1.5)):
            colour, style, dot = coin.SoBaseColor(), coin.SoDrawStyle(), coin.SoPointSet()
            colour.rgb, style.lineWidth, style.pointSize, dot.numPoints = (
                (grey,) * 3,
                width,
                width + 4,
                1,
            )
            self._styles.append(style)
            for node in (colour, style, coin.SoLineSet(), dot):
                leader.addChild(node)
        return leader


def _picture(text: str, points: int) -> Any:
    """Drawn by Qt, since Coin's own fonts lack ⌀."""
    window = FreeCADGui.getMainWindow()
    palette, font, ratio = window.palette(), QtGui.QFont(window.font()), window.devicePixelRatioF()
    font.setPixelSize(round(points * ratio * 4 / 3))
    metrics = QtGui.QFontMetrics(font)
    size = QtCore.QSize(
        metrics.horizontalAdvance(text) + metrics.height() // 2 + 4, metrics.height() + 4
    )
    image = QtGui.QImage(size, QtGui.QImage.Format_RGBA8888)
    image.fill(palette.color(QtGui.QPalette.Base))
    painter = QtGui.QPainter(image)
    painter.setFont(font)
    painter.setPen(palette.color(QtGui.QPalette.Text))
    painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
    painter.drawText(image.rect(), Qt.AlignCenter, text)
    painter.end()
    return image
