"""Warnings about routes whose settings would keep alerts from reaching the right people."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from drm.alerts.routes import RouteFilter
from drm.domain.text import count, listed
from drm.findings.finding import Finding
from drm.findings.results import Results
from drm.settings import Settings

_MOST_EXAMPLES = 3


def route_warnings(settings: Settings, results: Results) -> list[str]:
    """Return warnings about routes that match no data, and urgent findings that no route covers.

    An urgent finding is one with the severity "action".
    """
    routes = [RouteFilter(route, settings) for route in settings.alerts.routes]
    warnings = [
        f'Check the route "{route.name}": {problem}'
        for route in routes
        if (problem := _why_unmatched(route, results))
    ]
    if routes and not settings.alerts.urls:
        warnings += _unrouted_actions(routes, results.findings)
    return warnings


def _why_unmatched(route: RouteFilter, results: Results) -> str | None:
    if ambiguity := route.ambiguity(results.batches):
        return f"{ambiguity}."
    batches = {(batch.product, batch.region, batch.mill) for batch in results.batches}
    given = {kind: names[0] for kind, names in route.report_filters.given.items()}
    if given and not any(route.matches(*names) for names in batches):
        wanted = listed([f'the {kind} "{name}"' for kind, name in given.items()])
        return f"no boards have {wanted}.{_suggestion(given, results)}"
    samples = {(sample.product, sample.region, sample.mill) for sample in results.samples}
    if route.is_for_a_place and not any(route.matches(*names) for names in samples):
        scope = "mill" if route.entry.mill else "region"
        return f'no {scope} is checked by itself. Add "{scope}" to `scopes` in the settings.'
    return None


def _suggestion(given: dict[str, str], results: Results) -> str:
    for kind, name in given.items():
        stored = {getattr(batch, kind) or "" for batch in results.batches}
        if name not in stored and (close := get_close_matches(name, sorted(stored))):
            return f' Did you mean "{close[0]}"?'
    return ""


def _unrouted_actions(routes: list[RouteFilter], findings: Sequence[Finding]) -> Iterator[str]:
    unrouted = []
    for finding in (finding for finding in findings if finding.severity == "action"):
        names = [getattr(finding.about, kind, None) for kind in ("product", "region", "mill")]
        if not any(route.matches(*names) for route in routes):
            unrouted.append(finding.subject or finding.kind)
    if subjects := list(dict.fromkeys(unrouted)):
        examples = "; ".join(subjects[:_MOST_EXAMPLES]) + (
            "; ..." if subjects[_MOST_EXAMPLES:] else ""
        )
        yield (
            f"No route takes {count(len(unrouted), 'finding')} that must be acted on, so nobody is "
            f"told ({examples}). Add a route, or "
            "set `urls` under [alerts], which gets every alert."
        )
