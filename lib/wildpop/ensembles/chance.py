"""Sources of chance: random years, runs of bad years, catastrophes, and the fate of individuals."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from wildpop.ensembles.simulation import Step
from wildpop.errors import InputError
from wildpop.matrix.analysis import checked


@dataclass(frozen=True)
class Weather:
    """Random kinds of year, numbered from 0.

    With probability `persistence` a year repeats the last. That makes runs of bad years, and
    leaves the long-run `frequencies` as they are.
    """

    frequencies: tuple[float, ...]
    persistence: float = 0

    def __post_init__(self) -> None:
        if not (min(self.frequencies) >= 0 and abs(sum(self.frequencies) - 1) < 1e-9):
            raise InputError(f"The frequencies {self.frequencies} must be fractions that sum to 1.")
        if not 0 <= self.persistence <= 1:
            raise InputError(f"persistence must be from 0 to 1, not {self.persistence}.")

    def years(self, rng: np.random.Generator, runs: int) -> Iterator[np.ndarray]:
        """Each run's kind of year, for one year after another."""
        edges = np.cumsum(self.frequencies)[:-1]
        last = None
        while True:
            draw, kinds = rng.random(runs), np.zeros(runs, dtype=np.min_scalar_type(len(edges)))
            for edge in edges:  # for a few kinds, much faster than a search
                kinds += draw >= edge
            if self.persistence and last is not None:
                kinds = np.where(rng.random(runs) < self.persistence, last, kinds)
            last = kinds
            yield kinds.astype(np.intp)


@dataclass(frozen=True)
class MatrixYears:
    """A model for `simulate` in which each year takes one of several projection matrices.

    Attributes
    ----------
    matrices
        A stack, one per kind of year.
    weather
        How the kinds follow each other. By default they are equally likely and independent.
    noise
        The standard deviation of the log of a factor, with median 1, on the whole population.
    catastrophe_probability, catastrophe_mortality
        The yearly chance of a catastrophe, and the share of every stage that it kills.
    fecundities
        The part of `matrices` that is births. Giving it turns on demographic chance: survivors
        are multinomial, births Poisson and independent of them, and numbers whole.
    """

    matrices: ArrayLike
    weather: Weather | None = None
    noise: float = field(default=0, kw_only=True)
    catastrophe_probability: float = field(default=0, kw_only=True)
    catastrophe_mortality: float = field(default=0, kw_only=True)
    fecundities: ArrayLike | None = field(default=None, kw_only=True)

    def __call__(self, rng: np.random.Generator, runs: int) -> Step:
        stack = np.array(checked(self.matrices), ndmin=3)
        weather = self.weather or Weather((1 / len(stack),) * len(stack))
        births = None if self.fecundities is None else np.array(checked(self.fecundities), ndmin=3)
        self._check(stack, weather, births)
        years = weather.years(rng, runs)
        varies = np.ptp(stack, axis=0) > 0
        steady = stack[0] * ~varies
        varying = [(i, j, stack[:, i, j].copy()) for i, j in np.argwhere(varies)]

        def step(numbers: np.ndarray) -> tuple[np.ndarray, float]:
            if len(numbers) != len(steady):
                raise InputError(f"The start needs {len(steady)} numbers, one per stage.")
            kinds = next(years)
            if births is not None:
                after = _individuals(rng, numbers, stack - births, births, kinds)
            elif len(varying) > 5 * len(steady):  # too many to go entry by entry
                after = np.empty_like(numbers)
                for kind, entries in enumerate(stack):
                    after[:, kinds == kind] = entries @ numbers[:, kinds == kind]
            else:
                after = steady @ numbers
                for i, j, entries in varying:
                    after[i] += entries.take(kinds) * numbers[j]
            if self.noise:
                after *= rng.lognormal(0, self.noise, runs)
            if self.catastrophe_probability:
                hit, left = (
                    rng.random(runs) < self.catastrophe_probability,
                    1 - self.catastrophe_mortality,
                )
                struck = after[:, hit]
                after[:, hit] = (
                    struck * left if births is None else rng.binomial(struck.astype(int), left)
                )
            return after, 0.0

        return step

    def _check(self, stack: np.ndarray, weather: Weather, births: np.ndarray | None) -> None:
        if len(weather.frequencies) != len(stack):
            raise InputError(f"The weather needs {len(stack)} frequencies, one per matrix.")
        shares = (self.catastrophe_probability, self.catastrophe_mortality)
        if not (self.noise >= 0 and all(0 <= share <= 1 for share in shares)):
            raise InputError("noise cannot be negative, and a catastrophe's rates are fractions.")
        if births is None:
            return
        if self.noise:
            raise InputError("noise does not keep numbers whole. Vary the matrices in its place.")
        fits = births.shape == stack.shape and (births <= stack).all()
        if not fits or (stack - births).sum(axis=1).max() > 1 + 1e-12:
            raise InputError(
                "fecundities must be the births within the matrices, so that what is left of "
                "each column is survival and sums to at most 1."
            )


def _individuals(
    rng: np.random.Generator,
    numbers: np.ndarray,
    survival: np.ndarray,
    births: np.ndarray,
    kinds: np.ndarray,
) -> np.ndarray:
    if numbers.max() > 1e12:
        raise InputError(
            "The population passes 10¹², too many to follow one by one. Use fewer years."
        )
    whole, after = np.rint(numbers).astype(np.int64), np.zeros_like(numbers)
    for j, stage in enumerate(whole):
        left, room = stage, np.ones(len(survival))
        for i in np.flatnonzero(survival[:, :, j].any(axis=0)):  # a multinomial, fate by fate
            chance = np.minimum(survival[:, i, j] / np.maximum(room, 1e-300), 1)
            moved = rng.binomial(left, chance[kinds])
            after[i] += moved
            left, room = left - moved, room - survival[:, i, j]
    for i in np.flatnonzero(births.any(axis=(0, 2))):
        after[i] += rng.poisson(np.einsum("rj,jr->r", births[kinds, i], whole))
    return after
