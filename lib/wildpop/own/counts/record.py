"""The reader's counts and removals, and how they line up in time."""

from dataclasses import dataclass

import pandas as pd

from wildpop.errors import InputError
from wildpop.fitting import Steps, fit_curve, steps_between
from wildpop.fitting.curves import can_fit
from wildpop.own.counts.parameters import Parameters
from wildpop.reading import Table, read_counts
from wildpop.resources import DATA

MIN_STEPS, MAX_YEARS = 5, 1000


@dataclass(frozen=True)
class Record:
    """The table as read, its steps, and the removals between each count and the next."""

    table: Table
    steps: Steps
    removals: pd.Series | None
    timing: str | None
    notes: list[str]


def _timing(counts: pd.Series, harvest: pd.Series, p: Parameters) -> tuple[str, pd.Series, str]:
    options = {"after_count": harvest, "before_count": harvest.set_axis(harvest.index - 1)}
    if p.harvest_timing != "auto":
        return p.harvest_timing, options[p.harvest_timing], "as you set"
    after, before = (steps_between(counts, removals) for removals in options.values())
    after, before = (
        a[pd.Index(a.year).isin(b.year)] for a, b in [(after, before), (before, after)]
    )
    if (
        len(after) >= MIN_STEPS
        and can_fit("ricker", after.stock)
        and can_fit("ricker", before.stock)
    ):
        lead = fit_curve("ricker", after.stock, after.after).aicc
        lead -= fit_curve("ricker", before.stock, before.after).aicc
        if abs(lead) > 4:
            timing = "before_count" if lead > 0 else "after_count"
            return timing, options[timing], f"which fits better by {abs(lead):.0f} units of AICc"
    return "after_count", harvest, "by assumption, as the counts do not tell"


def read_record(p: Parameters) -> Record:
    """Read the file, or the synthetic example, and refuse what is too short to fit."""
    path = p.file or DATA / "examples/synthetic_counts.csv"
    table = read_counts(path, harvest_column=p.harvest_column, **p.count_options())
    counts, notes = table.rows["count"], list(table.notes)
    if counts.index[-1] - counts.index[0] >= MAX_YEARS:
        raise InputError(f"The counts span more than {MAX_YEARS:,} years. Give a shorter series.")
    timing = removals = None
    remedy = "Give a longer series."
    if "harvest" in table.rows:
        harvest = table.rows["harvest"]
        harvest = harvest.fillna(0) if p.missing_harvest == "zero" else harvest
        timing, removals, why = _timing(counts, harvest, p)
        notes.append(
            f"Each row's removals are taken to come {timing.split('_')[0]} its count, {why}. "
            "The parameter harvest_timing settles this."
        )
        if blank := harvest.isna().sum():
            remedy = "If empty removals mean none, set missing_harvest to zero."
            notes.append(f"Removals are unknown in {blank} years, which are not fitted. {remedy}")
        for year in counts.index[removals.reindex(counts.index) > counts]:
            raise InputError(
                f"The removals that follow the count of {year} exceed it. Check their unit and "
                "harvest_timing, or set harvest_column to none."
            )
    steps = steps_between(counts, removals)
    if missed := counts.index[-1] - counts.index[0] + 1 - counts.count():
        notes.append(f"Years with no count, which no step crosses: {missed}.")
    if zeros := (counts == 0).sum():
        notes.append(f"Counts of zero, which a model of growth cannot fit: {zeros}.")
    if len(steps) < MIN_STEPS:
        raise InputError(
            f"A fit needs {MIN_STEPS} pairs of successive years with counts above zero; "
            f"there are {len(steps)}. {remedy}"
        )
    if not can_fit("ricker", steps.stock):
        raise InputError(
            "The counts never change, so they say nothing of growth. Check the column."
        )
    return Record(table, steps, removals, timing, notes)
