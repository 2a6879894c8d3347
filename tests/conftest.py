import os
import sys

from hypothesis import HealthCheck, settings

# Tests, and the commands that they start, keep out of the user's cache.
os.environ.setdefault("HORNPARSE_CACHE", os.path.join(sys.prefix, "cache"))

# The same examples on every run, however busy the machine is.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
