"""Finding each label a place in the view where it covers no other. Sizes are in pixels."""

import math

import numpy as np

Pixel = tuple[int, int]
# Left, bottom, width and height.
Box = tuple[int, int, int, int]
_CELL = 4


def holds(box: Box, pixel: Pixel) -> bool:
    return 0 <= pixel[0] - box[0] <= box[2] and 0 <= pixel[1] - box[1] <= box[3]


class Board:
    """The view as a grid of free and taken cells. A place is a lower right corner."""

    def __init__(self, width: int, height: int) -> None:
        self._taken = np.zeros((max(width // _CELL - 2, 1), max(height // _CELL - 2, 1)), np.int32)

    @property
    def used(self) -> float:
        """The share that is taken."""
        return float(self._taken.mean())

    def reserve(self, box: Box) -> None:
        (left, right), (low, high) = (
            (max(start // _CELL - 1, 0), max((start + length) // _CELL, 0))
            for start, length in zip(box[:2], box[2:], strict=True)
        )
        self._taken[left:right, low:high] = 1

    def place(self, size: Pixel, wish: Pixel, within: float = math.inf) -> Pixel | None:
        """Take the free place nearest to `wish`, if there is one `within` that distance."""
        wide, high = (length // _CELL + 2 for length in size)
        if wide > self._taken.shape[0] or high > self._taken.shape[1]:
            return None
        sums = np.pad(self._taken.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        covered = (
            sums[wide:, high:] - sums[:-wide, high:] - sums[wide:, :-high] + sums[:-wide, :-high]
        )
        xs = (np.arange(covered.shape[0]) + wide + 1) * _CELL - 2
        ys = (np.arange(covered.shape[1]) + 1) * _CELL + 2
        away = np.where(covered, np.inf, np.hypot(xs[:, None] - wish[0], ys - wish[1]))
        column, row = np.unravel_index(away.argmin(), away.shape)
        if not away[column, row] < within:
            return None
        self._taken[column : column + wide, row : row + high] = 1
        return int(xs[column]), int(ys[row])
