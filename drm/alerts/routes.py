"""Which alerts a route is sent, and how much of each it may see."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from drm.domain.filters import Filters
from drm.domain.inputs import Batch
from drm.domain.keys import SeriesKey
from drm.domain.runs import Alert
from drm.findings import wording
from drm.findings.kinds import SEVERITIES
from drm.settings import Settings
from drm.settings.alerts import Route

# These kinds of alert say what became of an earlier one.
_FOLLOW_UPS = ("resolved", "requalified", "revised")

Part = dict[str, Any]  # see `Alert.parts`


@dataclass(frozen=True)
class RouteFilter:
    """Decides which alerts one route receives, and what it may see of them.

    Names are compared after applying the settings' aliases and the moves of mills between regions.
    """

    entry: Route
    settings: Settings = field(repr=False)

    @property
    def name(self) -> str:
        return self.entry.name

    @property
    def is_for_a_place(self) -> bool:
        """Whether the route is for one mill or region, and so must see nothing of other places."""
        return bool(self.entry.mill or self.entry.region)

    @cached_property
    def key(self) -> str:
        """A text that identifies the content of this route's messages.

        It is equal for routes with the same product, region, mill and `attach_report`, and is empty
        if the route sets none of them. A mailbox gets each alert once per key. The route's name is
        not part of the key, so renaming a route does not send alerts again.
        """
        content = [*self._wanted, self.entry.attach_report]
        return json.dumps(content) if any(content) else ""

    @property
    def report_filters(self) -> Filters:
        """The filters that limit the route's attached report to its product, region and mill."""
        product, region, mill = (
            name and self.settings.real_name(kind, name)
            for kind in ("product", "region", "mill")
            for name in [getattr(self.entry, kind)]
        )
        names = {"product": product, "region": region and self.settings.home(region, mill)}
        given: dict[str, Any] = {k: (v,) for k, v in (names | {"mill": mill}).items() if v}
        return Filters(**given)

    def matches(self, product: str | None, region: str | None, mill: str | None) -> bool:
        """Whether a product, region and mill pass the route's filter.

        A field that the route does not set matches anything.
        """
        pairs = zip(self._wanted, self._normalised(product, region, mill), strict=True)
        return all(wanted in (None, actual) for wanted, actual in pairs)

    def takes_severity(self, severity: str | None) -> bool:
        """Whether a severity is at least the route's minimum severity.

        Alerts stored in older database formats have no severity. Every route takes those.
        """
        return SEVERITIES.index(severity or "action") <= SEVERITIES.index(self.entry.severity)

    def selects(self, alert: Alert, history: Sequence[Alert]) -> bool:
        """Whether this alert should be sent to the route. `history` is every stored alert.

        The alert must match the route's product and place, and be severe enough. A less severe
        follow-up, such as "resolved", is also sent if the route took an earlier alert about the
        series.
        """
        if not self._own_parts(alert):
            return False
        if self.takes_severity(alert.severity):
            return True
        if alert.kind not in _FOLLOW_UPS:
            return False
        series = self._series_of(alert)
        return any(
            not series.isdisjoint(self._series_of(earlier))
            for earlier in history
            if earlier.id < alert.id and self.takes_severity(earlier.severity)
        )

    def visible(self, alert: Alert) -> Alert | None:
        """Return the alert as this route may see it, or None if its place or product differs.

        For a route to one mill or region, the text about any other place is removed.
        """
        if not (parts := self._own_parts(alert)):
            return None
        if not self.is_for_a_place:
            return alert
        shared_names: dict[str, Any] = {
            name: parts[0][name] if len({part[name] for part in parts}) == 1 else None
            for name in ("product", "property", "region", "mill")
        }
        message = " ".join(dict.fromkeys(part["text"] for part in parts))
        return replace(alert, message=message, parts=parts, **shared_names)

    def ambiguity(self, batches: Iterable[Batch]) -> str | None:
        """Return a warning if the route names no region, and its mill could be one of several."""
        if not self.entry.mill or self.entry.region:
            return None
        places = {(batch.region, batch.mill) for batch in batches if batch.region}
        names = (self._normalised(None, region, mill) for region, mill in places)
        if len({region for _, region, mill in names if mill == self._wanted[-1]}) < 2:
            return None
        return (
            f'several regions have a mill "{self.entry.mill}". Add `region` to the route or, '
            "if it is one mill that has moved, say so under [[moves]]"
        )

    @cached_property
    def _wanted(self) -> tuple[str | None, ...]:
        product, region, mill = self._normalised(
            self.entry.product, self.entry.region, self.entry.mill
        )
        return product, region if self.entry.region else None, mill

    def _normalised(
        self, product: str | None, region: str | None, mill: str | None
    ) -> tuple[str | None, ...]:
        series = self.settings.identity(SeriesKey(product, "", "", region, mill))
        return series.product, series.region, series.mill

    def _own_parts(self, alert: Alert) -> list[Part]:
        # An alert with no parts is about the whole run or product, or is of an older format.
        parts = alert.parts or [_bare_part(alert)]
        return [p for p in parts if self.matches(p["product"], p["region"], p["mill"])]

    def _series_of(self, alert: Alert) -> set[tuple[str | None, ...]]:
        return {
            (part["property"], *self._normalised(part["product"], part["region"], part["mill"]))
            for part in self._own_parts(alert)
        }


def _bare_part(alert: Alert) -> Part:
    """Build a substitute entry of `Alert.parts` for an alert that has none.

    Its text gives only the alert's kind and its place, product, year and property. The alert's full
    message is not used, because it may name other places.
    """
    names = {name: getattr(alert, name) for name in ("product", "property", "region", "mill")}
    measured = alert.property and wording.property_name(alert.property)
    subject = filter(None, (alert.mill or alert.region, alert.product, alert.year, measured))
    text = f"{', '.join(map(str, subject))}: {alert.kind}. Ask the sender for the details."
    return names | {"text": text}
