import logging

import pytest


@pytest.fixture
def heard():
    """The lines that reach the user."""
    lines, logger = [], logging.getLogger("repro")
    handler, level = logging.Handler(), logger.level
    handler.emit = lambda record: lines.append(record.getMessage())
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    yield lines
    logger.removeHandler(handler)
    logger.setLevel(level)
