"""Functions for workers to import."""

import os
import time
from pathlib import Path

import psutil

from repro.errors import NoSolution
from repro.progress import log


def square(number):
    return number * number


def process_id(_):
    return os.getpid()


def variable(name):
    return os.environ.get(name)


def workers_of(executor):
    return executor.workers


def slow_first(number):
    time.sleep(0.2 if number == 0 else 0)
    return number


def chatter(number):
    print("a stray print")
    log.info("Compiling.")
    log.warning(f"Item {number} is odd.")
    return number


def fail_at_three(number):
    if number == 3:
        raise NoSolution("No equilibrium at 3.")
    return number


class Fussy(Exception):
    def __init__(self, first, second):
        super().__init__(f"{first} and {second}")


def raise_fussy(number):
    raise Fussy(number, "more")


def die_once_at_three(marker, number):
    if number == 3 and not Path(marker).exists():
        Path(marker).touch()
        psutil.Process().kill()
    return number


def die_at_three(number):
    if number == 3:
        psutil.Process().kill()
    return number


def sign_in_and_sleep(folder, _):
    Path(folder, str(os.getpid())).touch()
    time.sleep(600)


def process_id_after_a_while(_):
    time.sleep(0.02)
    return os.getpid()
