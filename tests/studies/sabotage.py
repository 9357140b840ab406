"""An executor whose worker kills itself once, in the middle of the work."""

from functools import partial

import psutil


class KillingOneWorker:
    def __init__(self, executor, marker):
        self._executor, self._marker = executor, marker

    def map(self, function, items):
        return self._executor.map(partial(_die_once, self._marker, function), enumerate(items))


def _die_once(marker, function, numbered):
    number, item = numbered
    if number == 10 and not marker.exists():
        marker.touch()
        psutil.Process().kill()
    return function(item)
