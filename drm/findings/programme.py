"""Which places have reported in which years, and which should have.

This is worked out from the batches, so it holds whichever scopes are fitted.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date
from functools import cache, cached_property
from statistics import median
from typing import TypeVar

from drm.domain.inputs import Batch
from drm.domain.keys import SCOPES, Place, SampleKey, SeriesKey, sortable
from drm.domain.records import CheckRecord, OfSample, SampleRecord, TrendRecord
from drm.domain.text import count, listed
from drm.findings import wording
from drm.findings.results import Results
from drm.settings import Settings, Standard

_ENOUGH_MILLS = 3 / 4  # of the usual number, for a sample of mills to be whole
_USUAL_YEARS = 5  # the usual number is the median of this many years before
# To clear a region's failure, a later sample needs this share of its sampled mills, and this share
# of the boards of each other mill. Otherwise leaving out the weak mills would clear it.
_MILLS_TO_CLEAR = 9 / 10
BOARDS_TO_CLEAR = 1 / 4
_ROUNDING = 1.001  # a minimum that is rewritten in another unit is not lowered

R = TypeVar("R", bound=OfSample | TrendRecord)


class Programme:
    """Says which places sent boards in which years, and which were expected to.

    It covers the years up to that of the run or, if given, up to the earlier year `until`.

    Attributes
    ----------
    years
        The batches of each series, at every scope, by year.
    identity
        A function that gives a series the same key under each of its aliases and regions.
    """

    def __init__(self, results: Results, until: int | None = None) -> None:
        self.results, self.settings = results, results.settings
        self.identity = cache(self.settings.identity)
        self.today = results.run.finished.date()
        self.until = until
        self.last_year = min(until or self.today.year, self.today.year)
        self.due_year = self.settings.alerts.due_year(self.today) or 0
        self._lacks: dict[SampleKey, str | None] = {}
        self._places_by_sample: dict[SampleKey, set[Place]] = {}

        self.years: dict[SeriesKey, dict[int, list[Batch]]] = defaultdict(dict)
        self._place_of: dict[int, Place] = {}
        known: dict[tuple[str | None, ...], tuple[Place, list[dict[int, list[Batch]]]]] = {}
        for batch in sorted(results.batches, key=lambda batch: batch.year):
            names = batch.product, batch.property, batch.region, batch.mill
            if names not in known:
                place = self.settings.sample_of(batch).series.place
                all_series = (self.settings.sample_of(batch, scope).series for scope in SCOPES)
                known[names] = place, [self.years[series] for series in all_series]
            self._place_of[batch.id], years_of_each_scope = known[names]
            for years in years_of_each_scope:
                years.setdefault(batch.year, []).append(batch)

    def batches(self, sample: SampleKey) -> list[Batch]:
        return self.years.get(sample.series, {}).get(sample.year, [])

    def place_of(self, batch: Batch) -> Place:
        """Return the finest place that a batch names."""
        return self._place_of[batch.id]

    def first_file(self, batch: Batch) -> int:
        """Return the id of the file that first brought a batch's boards, before any correction."""
        arrival = self.results.arrivals.get(batch.id)
        return arrival.file_id if arrival else batch.file_id

    def holding(self, sample: SampleKey) -> set[SampleKey]:
        """Return the keys of the mill, region and "all" samples that a mill's boards belong to.

        The keys are returned even if those samples have no stored boards.
        """
        mill = sample._replace(scope="mill")
        regions = {batch.region for batch in self.batches(mill)} or {sample.region}
        of_regions = (mill._replace(scope="region", region=region, mill=None) for region in regions)
        return {mill, *of_regions, mill._replace(scope="all", region=None, mill=None)}

    @cached_property
    def reports(self) -> dict[tuple[str | None, Place], dict[int, list[str]]]:
        """For each product and place, the properties that it sent in each year."""
        sent: dict[tuple[str | None, Place], dict[int, list[str]]] = defaultdict(dict)
        for series, years in self.years.items():
            for year in (year for year in years if year <= self.last_year):
                sent[series.product, series.place].setdefault(year, []).append(series.property)
        return dict(sent)

    @cached_property
    def newest_years(self) -> dict[str | None, int]:
        """The newest year of each product. A year in the future is never the newest."""
        years: dict[str | None, int] = {}
        for batch in self.results.batches:
            if batch.year <= self.last_year:
                years[batch.product] = max(batch.year, years.get(batch.product, 0))
        return years

    def expected_years(self, product: str | None) -> list[int]:
        """Return the years for which each place should have a sample of a product.

        Those are the last year whose samples are due, and the product's newest year if that is
        later. If this `Programme` was limited to the years up to `until`, only that last year is
        returned.
        """
        newest = max(self.newest_years.get(product, 0), self.due_year)
        return [self.until] if self.until else sorted({self.due_year or newest, newest})

    @cached_property
    def newest(self) -> dict[SeriesKey, SampleRecord]:
        """The newest sample of each series.

        Closed places are left out. Where only a sample of the mills is tested each year, the mills
        that were not chosen in the newest year are left out too.
        """
        samples = (sample for sample in self.results.samples if sample.year <= self.last_year)
        newest = {sample.series: sample for sample in sorted(samples, key=_year)}
        return {
            series: sample
            for series, sample in newest.items()
            if not self.was_closed(sample.sample) and not self._is_undrawn(sample.sample)
        }

    def of_newest(self, records: Iterable[R]) -> list[R]:
        """Return the records that are about the newest sample of their series."""
        keys = {sample.sample for sample in self.newest.values()}
        years = {key.year for key in keys}  # quicker to compare than the keys
        return [record for record in records if _year(record) in years and record.sample in keys]

    def newest_boards(self, series: SeriesKey) -> str | None:
        """Return the date of a series' newest boards or, if they have none, their year."""
        years = self.years.get(series, {})
        if not (year := max((year for year in years if year <= self.last_year), default=None)):
            return None
        return max(self.results.last_tested.get(batch.id, str(year)) for batch in years[year])

    def ended_long_ago(self, series: SeriesKey) -> bool:
        """Return whether a series ended more than a year before its product's newest sample."""
        newest = self.newest_years.get(series.product, 0)
        return max(self.years.get(series) or [newest]) < newest - 1

    # Standards

    def stricter_standard(self, check: CheckRecord) -> Standard | None:
        """Return the earlier, stricter standard if a check's standard has been eased, else None.

        It considers the standards that applied to this sample or to the previous one of its series,
        in the present settings or in those of earlier runs.
        """
        years = [year for year in self.years[check.series] if year <= check.year][-2:]
        first_file = min(
            self.first_file(b) for year in years for b in self.years[check.series][year]
        )
        earlier = [
            settings
            for settings, last_file in self.results.earlier_settings
            if last_file >= first_file
        ]

        def standards(all_settings: list[Settings], years: list[int]) -> list[Standard]:
            return [
                converted
                for settings in all_settings
                for standard in settings.standards_for(check.product, check.property)
                if standard.statistic == check.statistic and standard.applies_to(check.scope)
                if any(map(standard.covers, years)) and (converted := standard.in_unit(check.unit))
            ]

        def is_as_strict(present: Standard, old: Standard) -> bool:
            return (
                present.minimum * _ROUNDING >= old.minimum
                and present.quantile <= old.quantile
                and present.confidence >= old.confidence
            )

        in_force = standards([self.settings], [check.year])
        eased = (
            old
            for old in standards([self.settings, *earlier], years)
            if not any(is_as_strict(present, old) for present in in_force)
        )
        return max(eased, key=lambda standard: standard.minimum, default=None)

    # What people have decided: closed places, excused years, and files that are right as they are

    def is_closed(self, place: SampleKey | Batch) -> bool:
        """Return whether no more samples are expected from a place."""
        if not any(self.settings.selects(entry, place) for entry in self.settings.alerts.closed):
            return False
        return not any(
            product == place.product
            and place.mill in (None, batch.mill)
            and place.region in (None, batch.region, reopened.region)
            for (product, reopened), batch in self.reopened.items()
        )

    def was_closed(self, sample: SampleKey) -> bool:
        """Return whether all of a sample's boards were stored before their place was closed."""
        closings = self.results.closings.items()
        return bool(closings) and all(
            any(
                batch.file_id <= last_file and self.settings.selects(entry, batch)
                for entry, last_file in closings
            )
            for batch in self.batches(sample)
        )

    @cached_property
    def reopened(self) -> dict[tuple[str | None, Place], Batch]:
        """The closed places that have sent new boards since, each with its newest such batch."""
        reopened = {}
        for batch in self.results.batches if self.results.closings else ():
            closings = self.results.closings.items()
            last_files = [last for entry, last in closings if self.settings.selects(entry, batch)]
            if last_files and self.first_file(batch) > max(last_files):
                place = batch.product, self.place_of(batch)
                # A late file about an old year does not mean that the place is back.
                if batch.year >= max(self.reports.get(place) or [batch.year]):
                    reopened[place] = batch
        return reopened

    def is_not_expected(self, sample: SampleKey) -> bool:
        """Return whether no successor to a sample is expected in later years.

        That is so if each of its batches is from a place that is closed, has moved to another
        region, or is left unchecked on purpose by the settings.
        """
        settings = self.settings

        def is_left_unchecked(batch: Batch) -> bool:
            any_property = settings.sample_of(batch)._replace(property="")
            has_standard = settings.standards_for(batch.product, batch.property)
            return settings.leaves_unchecked(any_property) and not has_standard

        return all(
            self.is_closed(batch)
            or is_left_unchecked(batch)
            or (sample.scope == "region" and self.place_of(batch).region != sample.region)
            for batch in self.batches(sample)
        )

    def is_excused(self, product: str | None, place: Place, year: int, file_id: int = 0) -> bool:
        """Return whether a person has recorded that a place made no tests in a year.

        If `file_id` is given, only a resolution made after that file was stored is considered.
        """
        if not self._excused_years:
            return False
        series = self.identity(SeriesKey(product, "", *place))
        return self._excused_years.get((series, year), -1) >= file_id

    def end_of_excused_years(self, sample: SampleKey, last_arrival: date, file_id: int) -> date:
        """Return the day from which to measure how long a place has sent no boards.

        That is normally `last_arrival`. If a person has recorded that the place made no tests in
        that year or a later one, it is 31 December of the last such year.
        """
        excused = (
            date(year, 12, 31)
            for year in range(last_arrival.year, self.today.year + 1)
            if self.is_excused(sample.product, sample.series.place, year, file_id)
        )
        return max(excused, default=last_arrival)

    @cached_property
    def _excused_years(self) -> dict[tuple[SeriesKey, int], int]:
        return {
            (self.identity(made.sample.series._replace(property="")), made.year): made.file_id or 0
            for made in self.results.resolutions
            if made.kind == "missing" and not made.cause
        }

    def is_vouched_for(self, kind: str, file_id: int, cause: str) -> bool:
        """Return whether a person has confirmed that a file is right, by resolving its finding.

        `kind` is the finding's kind, and `cause` its detail, such as the name of a doubt.
        """
        return any(
            (resolution.kind, resolution.file_id, resolution.cause) == (kind, file_id, cause)
            for resolution in self.results.resolutions
        )

    # Whether the sample of a region or the whole holds the mills that it should

    def is_sampled(self, product: str | None, region: str | None) -> bool:
        """Return whether a region's tested mills are treated as a random sample of its mills.

        A `region` of None stands for the mills that name no region.
        """
        return (product, region) in self._sampled

    @cached_property
    def _sampled(self) -> set[tuple[str | None, str | None]]:
        return {
            (series.product, series.region)
            for series, years in self.years.items()
            if series.scope == "region"
            and self.settings.sampling.applies_to(
                max(self._mill_count(series.in_year(year)) for year in years)
            )
        }

    def lacks(self, sample: SampleKey) -> str | None:
        """Return which mills or regions a sample lacks, as in "it lacks Cedar Creek", or None.

        The sample is compared with earlier years of its series. A single mill's sample gives None.
        """
        if sample.scope != "mill" and sample not in self._lacks:
            years = (year for year in self.years[sample.series] if year < sample.year)
            earlier = [sample._replace(year=year) for year in years]
            self._lacks[sample] = self._absent(sample, earlier) or self._too_few(sample, earlier)
        return self._lacks.get(sample)

    def _absent(self, sample: SampleKey, earlier: list[SampleKey]) -> str | None:
        """Return "it lacks ..." with the places that earlier samples had and this one has not.

        Returns None if there are none. Closed places are ignored. Where only a sample of a region's
        mills is tested, the region must be present, but no particular mill.
        """
        present = self._places(sample)
        present = present | {Place("region", place.region, None) for place in present}
        absent = set()
        for place in {place for before in earlier for place in self._places(before)} - present:
            has_moved = sample.scope == "region" and place.region != sample.region
            if has_moved or self.is_closed(sample._replace(**place._asdict())):
                continue
            if self.is_sampled(sample.product, place.region):
                place = Place("region" if place.region else "all", place.region, None)
            is_finer = SCOPES.index(place.scope) < SCOPES.index(sample.scope)
            is_excused = self.is_excused(sample.product, place, sample.year)
            if place not in present and is_finer and not is_excused:
                absent.add(place._replace(region=None) if sample.scope == "region" else place)
        names = [wording.place(place) for place in sorted(absent, key=sortable)]
        return f"it lacks {listed(names)}" if names else None

    def _too_few(self, sample: SampleKey, earlier: list[SampleKey]) -> str | None:
        """Return a phrase such as "it holds 4 mills, where 12 are usual", or None if it has enough.

        This applies only where a sample of the mills is tested each year.
        """
        recent = earlier[-_USUAL_YEARS:]
        regions = {batch.region for before in recent for batch in self.batches(before)}
        if not any(self.is_sampled(sample.product, region) for region in regions):
            return None
        usual, mills = median(map(self._mill_count, recent)), self._mill_count(sample)
        # By default, a sample of few mills speaks for them alone, so it needs all the usual ones.
        if mills >= (_ENOUGH_MILLS if self.settings.sampling.applies_to(mills) else 1) * usual:
            return None
        return f"it holds {count(mills, 'mill')}, where {usual:.0f} are usual"

    def why_too_small_to_clear(self, later: SampleKey, failed: SampleKey) -> str | None:
        """Return why a later pass is too small to clear an earlier failure, or else None."""
        if failed.scope == "mill":
            return None
        now, then = self._sizes(later), self._sizes(failed)
        sampled_now, sampled_then = (
            {place for place in sizes if self.is_sampled(failed.product, place.region)}
            for sizes in (now, then)
        )
        if len(sampled_now) < _MILLS_TO_CLEAR * len(sampled_then):
            mills = count(len(sampled_now), "mill")
            return f"holds {mills}, where the failure had {len(sampled_then)}"
        shrinkage = min(now.total() / max(then.total(), 1), 1)
        thin = [
            wording.place(place)
            for place in sorted(now.keys() & then.keys() - sampled_then, key=sortable)
            if now[place] < BOARDS_TO_CLEAR * shrinkage * then[place]
        ]
        return f"holds too few boards of {listed(thin)}" if thin else None

    def _sizes(self, sample: SampleKey) -> Counter[Place]:
        """Return how many boards each place has in a sample, leaving out closed places."""
        sizes = Counter[Place]()
        for batch in self.batches(sample):
            if not self.is_closed(batch):
                sizes[self.place_of(batch)] += batch.n
        return sizes

    def _mill_count(self, sample: SampleKey) -> int:
        return sum(1 for place in self._places(sample) if place.mill)

    def _places(self, sample: SampleKey) -> set[Place]:
        """Return the finest places that a sample's batches name."""
        if sample not in self._places_by_sample:
            self._places_by_sample[sample] = set(map(self.place_of, self.batches(sample)))
        return self._places_by_sample[sample]

    def _is_undrawn(self, sample: SampleKey) -> bool:
        """Return whether the sample's mill was not chosen for testing in the newest year.

        This applies only where a random sample of the mills is tested each year. A mill is taken as
        not chosen if it sent no boards of the product in the product's newest year.
        """
        if not (sample.mill and self.is_sampled(sample.product, sample.region)):
            return False
        reported = self.reports.get((sample.product, sample.series.place), {})
        return self.newest_years[sample.product] not in reported


def _year(record: OfSample | TrendRecord) -> int:
    return record.last_year if isinstance(record, TrendRecord) else record.year
