"""The life-cycle graph of each matrix in a stack: what leads where, and in what cycles."""

import numpy as np


def reaches(stack: np.ndarray) -> np.ndarray:
    """True at [..., i, j] where stage j leads to stage i, in any number of steps or none."""
    stages = stack.shape[-1]
    arrows = stack > 0
    if stack.ndim == 3 and (arrows == arrows[0]).all():  # as a rule, one graph serves a whole stack
        arrows = arrows[:1]
    paths = (arrows | np.eye(stages, dtype=bool)).astype(np.float32)
    for _ in range((stages - 1).bit_length()):
        paths = np.minimum(paths @ paths, 1)
    return np.broadcast_to(paths > 0, stack.shape)


def periods(stack: np.ndarray) -> np.ndarray:
    """The greatest common divisor of the cycles' lengths, for irreducible matrices."""
    arrows = stack > 0
    level = np.full(stack.shape[:2], -1)
    level[:, 0] = 0
    for step in range(1, stack.shape[-1]):
        fresh = (arrows & (level == step - 1)[:, None, :]).any(axis=2) & (level < 0)
        level[fresh] = step
    # An arrow that does not go one level deeper closes a cycle, up to a multiple of the period.
    shortcuts = np.abs(level[:, None, :] + 1 - level[:, :, None]) * arrows
    return np.gcd.reduce(shortcuts.reshape(len(stack), -1), axis=1)
