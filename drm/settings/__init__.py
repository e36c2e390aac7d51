"""The schema of drm.toml, with one module per section. `config` finds and reads the file."""

from drm.settings.alerts import Alerts as Alerts
from drm.settings.files import FIELDS as FIELDS
from drm.settings.files import USUAL_PROPERTIES as USUAL_PROPERTIES
from drm.settings.files import Files as Files
from drm.settings.files import Layout as Layout
from drm.settings.kinds import PropertyKind as PropertyKind
from drm.settings.places import Aliases as Aliases
from drm.settings.places import Closed as Closed
from drm.settings.properties import Property as Property
from drm.settings.root import Settings as Settings
from drm.settings.standards import Standard as Standard
