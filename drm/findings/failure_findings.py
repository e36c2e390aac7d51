"""The findings that describe a failure in each state of its life cycle."""

import math
from dataclasses import replace

from drm.domain.text import count
from drm.findings import evidence, wording
from drm.findings.failures import Failure
from drm.findings.finding import Finding, Key
from drm.findings.programme import Programme
from drm.findings.verdicts import kind_of, margin_of


def is_listed(programme: Programme, failure: Failure) -> bool:
    """Return whether a failure is still relevant enough to be listed among a run's findings.

    An open failure is always listed. A resolved failure is listed until its series has a sample of
    a later year. If the date of a fix was recorded, the failure stays listed for one year longer.
    """
    if failure.state == "open":
        return True
    newest = programme.newest.get(failure.check.series)
    if failure.is_ended or not newest or not failure.resolution:
        return False
    # A recorded fix is followed into the next year, where its boards may lie.
    return newest.year - failure.check.year <= (1 if failure.resolution.fixed_on else 0)


def finding_of(programme: Programme, failure: Failure) -> Finding:
    """Return a failure as a finding of the kind `fail`, `resolved` or `requalified`."""
    check = failure.check
    about_the_check = Finding(
        "fail",
        "",
        check.sample,
        level=check.level,
        boards_digest=failure.boards_digest,
        margin=margin_of(check),
        facts=failure.facts,
    )
    describe = {"resolved": _resolved, "requalified": _requalified}.get(failure.state, _failing)
    return describe(programme, failure, about_the_check)


def _failing(programme: Programme, failure: Failure, finding: Finding) -> Finding:
    check, brief = failure.check, failure.failed.sentence
    if check.verdict == "fail":
        brief = evidence.brief(check, programme.settings)
        sentences = ["fails.", evidence.describe(programme, check)]
    elif not failure.failed.was_shown:
        brief = "Its boards were weak before."
        sentences = ["fails.", brief]
    else:
        brief = f"When it failed, {brief[0].lower()}{brief[1:]}"
        more = check.n - failure.failed.n
        since = f"the {count(more, 'later board')} of the same year" if more else "later results"
        sentences = ["fails.", brief, f"That is not undone by {since}."]

    newest, sequel = programme.newest.get(check.series), []
    if failure.resolution:
        sequel.append("It was resolved, but the boards tested after that have failed too.")
    if failure.later and failure.shortfall:
        sequel.append(f"The sample of {failure.later.year} passes, but {failure.shortfall}.")
    elif failure.later:
        sequel.append(f"The sample of {failure.later.year} has passed since.")
    elif failure.state == "open" and newest and newest.year > check.year:
        sequel.append("No later sample has a pass that counts.")

    advice = f"Find the cause, then record the fix with {wording.fix_command(check)}."
    return replace(
        finding,
        statement=" ".join(sentences + sequel),
        brief=" ".join([brief, *sequel]),
        advice=advice if failure.state == "open" else "",
    )


def _resolved(programme: Programme, failure: Failure, finding: Finding) -> Finding:
    resolution = failure.resolution
    assert resolution
    retest = failure.retest
    if retest and retest.fixed_on and retest.under and kind_of(retest) == "at risk":
        return _fix_in_question(failure, finding)
    day = f"{resolution.resolved:%Y-%m-%d}"
    if resolution.fixed_on:
        brief, advice = _progress(failure), ""
    else:
        brief = f"The failure was resolved on {day}."
        advice = f"Once the cause is fixed, {wording.fix_command(failure.check)} lets it requalify."
    statement = f"the {_trouble(failure)} was resolved by {resolution.who} on {day}. "
    statement += f"{brief} " if resolution.fixed_on else ""
    statement += f"The reason: {resolution.reason}"
    return replace(finding, kind="resolved", statement=statement, brief=brief, advice=advice)


def _fix_in_question(failure: Failure, finding: Finding) -> Finding:
    """Return a failure's finding changed to "at risk", saying that the fix may not have worked.

    This is used when the estimate from the boards tested since the fix is under the minimum.
    """
    retest = failure.retest
    assert retest
    brief = (
        f"{retest.under:,} of the {count(retest.n, 'board')} tested since the fix on "
        f"{retest.fixed_on} fell under the minimum, so the fix may not have worked."
    )
    return replace(
        finding,
        kind="at risk",
        statement=f"at risk. {brief}",
        brief=brief,
        advice=f"Find the cause, then record the new fix with {wording.fix_command(retest)}.",
        cause=Key("at risk", finding.sample, (finding.level, retest.resolution_id)),
        margin=margin_of(retest),
    )


def _trouble(failure: Failure) -> str:
    return "failure" if failure.failed.was_shown else "weakness"


def _progress(failure: Failure) -> str:
    """Return how many boards have come since a fix, and about how many more are needed."""
    assert failure.resolution
    retest = failure.retest
    tested = retest.n if retest else 0
    so_far = (
        f"{count(tested, 'board')} {'has' if tested == 1 else 'have'}" if tested else "No board has"
    )
    so_far += f" been tested since the fix on {failure.resolution.fixed_on}"
    if not retest:
        return f"{so_far}."
    if failure.shortfall:
        return f"{so_far}. They pass, but too few of them are from {failure.shortfall}."
    if retest.verdict == "pass":
        return f"{so_far}. They pass, but that does not count until its other findings are settled."
    if retest.specimens_needed is None:
        return f"{so_far}. They are too near the minimum for more like them to requalify it."
    more = max(retest.specimens_needed - tested, 1)
    step = 10 if more < 100 else 50  # the estimate moves with every batch, so it is rounded up
    more = step * math.ceil(more / step)
    return f"{so_far}; about {more:,}{' more' * bool(tested)} should requalify it."


def _requalified(programme: Programme, failure: Failure, finding: Finding) -> Finding:
    retest = failure.retest
    assert retest
    brief = f"The {count(retest.n, 'board')} tested since the fix on {retest.fixed_on} pass."
    figures = " ".join(evidence.figures(retest, programme.settings))
    statement = (
        f"requalified. {brief} {figures} The {_trouble(failure)} of {retest.year} stays on record."
    )
    return replace(
        finding, kind="requalified", statement=statement, brief=brief, margin=margin_of(retest)
    )
