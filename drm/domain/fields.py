"""The fields of each listing: all of them for JSON and CSV, and those that a table shows."""

from typing import NamedTuple

from drm.domain.specimens import MEASURES


class Fields(NamedTuple):
    every: str
    shown: str


_SERIES = "product property scope region mill"
_ESTIMATE = "run statistic quantile estimate lower upper unit method notes reason"
_TEST = "p_value p_adjusted verdict"
_PLACE = "product property place"

FIELDS = {
    "samples": Fields(
        f"{_SERIES} year n min mean max unit broken", f"{_PLACE} year n broken min mean max unit"
    ),
    "estimates": Fields(
        f"{_SERIES} year n {_ESTIMATE} effective_size",
        f"{_PLACE} year n effective_size level estimate lower upper notes",
    ),
    "checks": Fields(
        f"{_SERIES} year n {_ESTIMATE} effective_size minimum confidence verdict tolerance_limit "
        "specimens_needed planned under window_from window_n",
        f"{_PLACE} year n planned under level estimate lower upper minimum verdict window_from "
        "window_n",
    ),
    "changes": Fields(
        f"{_SERIES} year n {_ESTIMATE} previous_year {_TEST}",
        f"{_PLACE} year previous_year level estimate lower upper p_adjusted verdict",
    ),
    "trends": Fields(
        f"{_SERIES} first_year last_year n {_ESTIMATE} {_TEST} slide slide_from slide_error",
        f"{_PLACE} first_year last_year level estimate lower upper p_adjusted verdict slide_from",
    ),
    "baselines": Fields(
        f"{_SERIES} year n {_ESTIMATE} previous_year {_TEST} percent rank_p_value",
        f"{_PLACE} year previous_year level estimate lower upper percent p_adjusted verdict "
        "rank_p_value",
    ),
    "comparisons": Fields(
        f"{_SERIES} year n other_region other_mill other_year {_ESTIMATE} {_TEST}",
        f"{_PLACE} year other level estimate lower upper p_adjusted verdict",
    ),
    "plans": Fields(
        f"{_SERIES} year n run statistic quantile estimate unit minimum drop probability pooled "
        "unpooled method notes reason cluster clusters per_cluster proof_level proof_specimens "
        "proof_broken",
        f"{_PLACE} year n level estimate minimum drop pooled draw unpooled proof_level "
        "proof_specimens proof_broken",
    ),
    "history": Fields(
        f"{_SERIES} year n {_ESTIMATE} finished minimum confidence verdict previous_verdict why "
        "looks under window_from window_n",
        f"{_PLACE} year run n looks level estimate lower minimum verdict why",
    ),
    "control": Fields(
        "product property region mill date n under least score cusum limit signal",
        f"{_PLACE} date n under least score cusum limit signal",
    ),
    "characteristic": Fields(
        f"{_SERIES} year n run rule value estimate lower unit notes reason steps",
        f"{_PLACE} year n rule value estimate lower unit",
    ),
    "pools": Fields(
        "product property scope run unit status reason basis loglik version edition",
        "product property scope status basis loglik reason",
    ),
    "specimens": Fields(
        "product property region mill year lot specimen value unit file_id file sheet file_row "
        f"date censored {' '.join(MEASURES)} adjusted",
        "product property region mill year lot specimen value censored moisture adjusted "
        "file sheet file_row",
    ),
    "files": Fields(
        "id name sha256 status rows reason added warnings received retracted retracted_by "
        "version_of code",
        "id name status rows added received retracted_by reason",
    ),
    "runs": Fields(
        "id started finished status reason refitted version digest",
        "id started finished status refitted version reason",
    ),
    "findings": Fields(
        f"run kind {_SERIES} year since message severity incident", "kind since message"
    ),
    "alerts": Fields(
        f"id run raised kind state {_SERIES} year message reason acknowledged_by severity",
        "id run kind state message reason",
    ),
}
