"""The content of `paper.yaml`."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from pydantic import Field, PrivateAttr

from repro.config.declarations import Declaration
from repro.config.schema import Spec, validated
from repro.config.yaml_file import Document
from repro.contract import BaseInputs
from repro.contract.requests import field_name
from repro.errors import unknown_name


class Economy(Spec):
    label: str
    traits: dict[str, str] = Field(default_factory=dict)


def _one_economy() -> dict[str, Economy]:
    return {"baseline": Economy(label="Baseline")}


class Description(Spec):
    """What a paper is, and its inputs. Only `inputs` must be given."""

    authors: str = ""
    title: str = ""
    version: str = ""
    default: bool = False
    caveat: str = ""
    economies: dict[str, Economy] = Field(default_factory=_one_economy, min_length=1)
    inputs: dict[str, Declaration]
    instruments: dict[str, Declaration] = Field(default_factory=dict)
    labels: dict[str, str] = Field(default_factory=dict, alias="quantities")
    """The quantities and effects that the file describes, in the order in which they are shown."""
    paths: dict[str, str] = Field(default_factory=dict)
    """A label for each column of a transition, time first."""
    tolerance: float = Field(1e-6, gt=0, allow_inf_nan=False)
    """The largest residual that `model.py` may return."""
    _returned: Callable[[], Iterable[str]] = PrivateAttr(tuple)

    @property
    def quantities(self) -> dict[str, str]:
        """The label of every quantity: those described, then any others that the model returns."""
        return self.labels | {name: name for name in self._returned() if name not in self.labels}


def read_description(
    document: Document, types: Mapping[str, str], returned: Callable[[], Iterable[str]]
) -> Description:
    """Check `paper.yaml`. `types` are the annotations of the model's `solve`, by parameter."""
    content = document.content
    if isinstance(content, dict) and isinstance(content.get("inputs"), dict):
        inputs = {
            name: _completed(document, name, raw, types.get(field_name(name), ""))
            for name, raw in content["inputs"].items()
        }
        document = replace(document, content={**content, "inputs": inputs})
    about = validated(Description, document)
    about._returned = returned
    for name, declared in about.inputs.items():
        for key, entry in declared:
            for economy in entry if isinstance(entry, dict) else ():
                if economy != "default" and economy not in about.economies:
                    problem = unknown_name("economy", economy, about.economies)
                    raise document.error(("inputs", name, key, economy), problem)
    return about


def _completed(document: Document, name: str, raw: Any, annotation: str) -> Any:
    """Return an input in its full form, with the kind that its value or its annotation shows."""
    if not name.isidentifier() or name in dir(BaseInputs):
        raise document.error(
            ("inputs", name),
            f"'{name}' cannot name an input. Choose a name of letters, digits and underscores "
            "that is none of check, changed and value_of.",
        )
    if raw is None:
        raise document.error(("inputs", name), f"{name} needs a value.")
    full = raw if isinstance(raw, dict) else {"value": raw}
    value = full.get("value")
    if full.keys() & {"choices", "series", "integer"}:
        return full
    if isinstance(value, list):
        return {**full, "series": "true"}
    if annotation == "bool" or str(value).lower() in ("true", "false"):
        return {**full, "choices": ["true", "false"]}
    if annotation == "str":
        raise document.error(
            ("inputs", name),
            f"{name} is text, so list its choices, as in {{value: {value}, choices: [{value}]}}.",
        )
    return {**full, "integer": "true"} if annotation == "int" else full
