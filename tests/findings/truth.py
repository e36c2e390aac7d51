"""A small account of a programme's truth, written from docs/findings.md and not from the code.

Its files are so clearly good, bad or small that no statistics are needed for a verdict.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

REGIONS = {"Alder": "North", "Alder Ltd": "North", "Birch": "North", "Cedar": "South"}


@dataclass(frozen=True)
class File:
    number: int
    mill: str
    year: int
    quality: str  # good, bad or small


@dataclass
class Truth:
    this_year: int
    files: set = field(default_factory=set)
    aliased: bool = False  # whether "Alder Ltd" is Alder
    minimum: int = 20  # bad boards fail 20, and pass 4
    to_year: int | None = None
    resolved: list = field(default_factory=list)  # each is a sample's key and its files then
    closed: dict = field(default_factory=dict)  # a mill, and the files known when it was closed

    def mill(self, file):
        return "Alder" if self.aliased and file.mill == "Alder Ltd" else file.mill

    def series(self):
        """For each scope and place, the files of each year."""
        found = defaultdict(lambda: defaultdict(frozenset))
        for file in self.files:
            places = ("mill", self.mill(file)), ("region", REGIONS[file.mill]), ("all", "all")
            for place in places:
                found[place][file.year] |= {file}
        return found

    def verdict(self, files):
        qualities = {file.quality for file in files}
        if self.to_year and next(iter(files)).year > self.to_year:
            return None
        if "bad" in qualities and self.minimum == 20:
            return "fail"
        return "inconclusive" if qualities == {"small"} else "pass"

    def still_closed(self):
        """The closed mills, but for those whose newest year has gained a file since."""
        closed = set(self.closed)
        for mill, known in self.closed.items():
            own = [f for f in self.files if self.mill(f) == mill]
            newest = max((f.year for f in own if f.year <= self.this_year), default=0)
            if any(file.year >= newest and file not in known for file in own):
                closed.remove(mill)
        return closed

    def is_whole(self, years, year):
        before = {self.mill(file) for other in years if other < year for file in years[other]}
        return before - self.still_closed() <= {self.mill(file) for file in years[year]}

    def was_closed(self, files):
        return all(file in self.closed.get(self.mill(file), ()) for file in files)

    def shows(self, years, year):
        """Whether a sample is a pass that counts."""
        passes = year <= self.this_year and self.verdict(years[year]) == "pass"
        return passes and self.is_whole(years, year)

    def answers(self, later, failed):
        """Whether each open mill has a quarter of its boards, or of its share, again."""
        now, then = Counter(), Counter()
        for sizes, files in ((now, later), (then, failed)):
            for file in (file for file in files if self.mill(file) not in self.still_closed()):
                sizes[self.mill(file)] += 3 if file.quality == "small" else 150
        return all(
            4 * now[mill] >= n or 4 * now[mill] * then.total() >= n * now.total()
            for mill, n in then.items()
        )

    def failures(self):
        """The files of each failing sample, by its scope, place and year."""
        return {
            (*place, year): files
            for place, years in self.series().items()
            for year, files in years.items()
            if self.verdict(files) == "fail"
        }

    def is_resolved(self, key, files):
        """Whether a person resolved these boards, or this sample before it gained good ones."""
        bad = {file for file in files if file.quality == "bad"}
        return any(
            files == then or (key[0] == scope and bad <= then)  # an alias may have renamed it
            for (scope, *_), then in self.resolved
        )

    def standing(self):
        series = self.series()
        return {
            (scope, place, year): files
            for (scope, place, year), files in self.failures().items()
            for years in [series[scope, place]]
            if not any(
                later > year and self.shows(years, later) and self.answers(years[later], files)
                for later in years
            )
            and not self.is_resolved((scope, place, year), files)
            and not self.was_closed(files)
        }

    def all_clear(self):
        """Every open place has the newest year, which is recent, whole and passes."""
        if not self.files or self.standing():
            return False
        newest = max(file.year for file in self.files)
        if not self.this_year - 2 <= newest <= self.this_year:
            return False
        shown = []
        for years in self.series().values():
            last = max(years)
            if not self.was_closed(years[last]):
                expected = (
                    last == newest or {self.mill(f) for f in years[last]} <= self.still_closed()
                )
                shown.append(expected and self.shows(years, last))
        return bool(shown) and all(shown)
