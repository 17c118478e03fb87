"""The audit of a dropped report."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from dutypoint.document.templates import wording
from dutypoint.errors import InputError, Place, Problem, located
from dutypoint.web.forms import Form
from dutypoint.web.pages import render

if TYPE_CHECKING:
    from cryptography.x509 import Certificate


def audit(form: Form) -> str:
    from dutypoint import audit as auditing

    reports = form.files.get("report", {})
    if len(reports) != 1:
        fault = "It takes one report at a time."
        raise InputError(Problem(Place("The audit"), fault, "Choose one PDF."))
    ((name, data),) = reports.items()
    found = auditing.audit(data, name, list(_trusted(form.files.get("trust", {}))))
    return render("audit", audit=found, name=name, words=wording())


def _trusted(files: Mapping[str, bytes]) -> Iterator["Certificate"]:
    from dutypoint.signing.certificates import read_certificates

    for name, content in files.items():
        with located(Place(name)):
            yield from read_certificates(content)
