"""Results as sentences, in the same words for the terminal, alerts and the report."""

import re

from drm.domain.text import count, numbers
from drm.findings.results import Row
from drm.settings import USUAL_PROPERTIES


def place(row: Row) -> str:
    region, mill = (_named(field, row[field]) for field in ("region", "mill"))
    if row["scope"] == "all":
        return "All specimens"
    if row["scope"] == "region":
        return "No region" if region is None else f"Region {row['region']}"
    return (mill or "No mill") + (f" ({region})" if region else "")


def property_name(name: str) -> str:
    return name.upper() if name in USUAL_PROPERTIES else name


def statistic(quantile: float | None) -> str:
    """ "5th percentile", or "mean" for no quantile."""
    if quantile is None:
        return "mean"
    percent = f"{100 * quantile:.6g}"
    irregular = "." not in percent and percent not in ("11", "12", "13")
    ending = {"1": "st", "2": "nd", "3": "rd"}.get(percent[-1], "th") if irregular else "th"
    return f"{percent}{ending} percentile"


def subject(row: Row) -> str:
    """Which sample, series or pool a row is about: "Cedar Creek, 2024, MOR"."""
    where = place(row) if "mill" in row else f"Scope {row['scope']}"
    parts = (where, _named("product", row["product"]), row.get("year"))
    return ", ".join([*(str(p) for p in parts if p is not None), property_name(row["property"])])


def finest_subject(specimens: Row) -> str:
    """The same for specimens that belong to no one scope."""
    finest = "mill" if specimens["mill"] else "region" if specimens["region"] else "all"
    return subject(specimens | {"scope": finest})


def at_risk(check: Row) -> bool:
    """Inconclusive, with the estimate under the minimum."""
    estimate = check["estimate"]
    under = estimate is not None and estimate < check["minimum"]
    return check["verdict"] == "inconclusive" and under


def check(row: Row) -> str:
    if row["verdict"] == "not evaluated":
        return f"{subject(row)}: not evaluated. {row['reason']}"
    verdict = {"pass": "passes", "fail": "fails"}.get(row["verdict"], "inconclusive")
    return f"{subject(row)}: {'at risk' if at_risk(row) else verdict}. {evidence(row)}"


def evidence(row: Row) -> str:
    """The estimate, the limits that matter and the standard of an evaluated check."""
    estimate, lower, upper, minimum = numbers(
        row["estimate"], row["lower"], row["upper"], row["minimum"]
    )
    limits = []
    if row["verdict"] != "fail":
        limits.append("no lower limit" if row["lower"] is None else f"at least {lower}")
    if row["verdict"] != "pass":
        limits.append("no upper limit" if row["upper"] is None else f"at most {upper}")
    text = (
        f"The {statistic(row['quantile'])} is {estimate}{_unit(row)} ({', '.join(limits)}); "
        f"the standard is {minimum}."
    )
    if row["verdict"] == "inconclusive" and row["specimens_needed"]:
        needed = round(row["specimens_needed"], 3 - len(str(row["specimens_needed"])))
        text += f" About {needed:,} specimens in all would settle it."
    return text


def change(row: Row, minimum: float | None = None) -> str:
    """A change that was found to be a decline."""
    drop, least, most = numbers(-row["estimate"], _minus(row["upper"]), _minus(row["lower"]))
    text = (
        f"{subject(row)}: declined. The {statistic(row['quantile'])} is {drop}{_unit(row)} "
        f"lower than in {row['previous_year']} (95% interval {least} to {most})"
    )
    return text + ("." if minimum is None else f"; the standard is {numbers(minimum)[0]}.")


def trend(row: Row) -> str:
    """A trend that was found to be a decline."""
    drop, least, most = numbers(-row["estimate"], _minus(row["upper"]), _minus(row["lower"]))
    return (
        f"{subject(row)}: the {statistic(row['quantile'])} has declined by {drop}{_unit(row)} "
        f"a year from {row['first_year']} to {row['last_year']} (95% interval {least} to {most})."
        + " Years with too few specimens are left out."
        * ("years_left_out" in row["notes"])
    )


def refusal(file: Row) -> str:
    first, *others = file["reason"].splitlines()
    more = f" `drm files` lists {count(len(others), 'more problem')}." if others else ""
    return f"File {file['id']} was refused. {first}{more}"


def _minus(value: float | None) -> float | None:
    return None if value is None else -value


def _unit(row: Row) -> str:
    return f" {row['unit']}" if row["unit"] else ""


def _named(field: str, name: str | None) -> str | None:
    """A bare number says what it numbers: "Mill 3"."""
    return f"{field.capitalize()} {name}" if name and re.fullmatch(r"[\d.]+", name) else name
