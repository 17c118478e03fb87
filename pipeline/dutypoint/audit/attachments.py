"""Whether the attachments are those that the manifest lists."""

from collections.abc import Iterator
from typing import get_args

from dutypoint.audit.findings import Examination
from dutypoint.errors import quoted
from dutypoint.evidence.manifest import Role, attachment_names, sha256
from dutypoint.evidence.opening import Evidence


def examine_attachments(evidence: Evidence) -> Examination:
    names = ", ".join(file.attachment for file in evidence.manifest.basis.files)
    return Examination.of("Attachments", _faults(evidence), f"As the manifest lists them: {names}.")


def _faults(evidence: Evidence) -> Iterator[str]:
    listed = {file.attachment: file for file in evidence.manifest.basis.files}
    for name, file in listed.items():
        if name not in evidence.attached:
            yield f"{quoted(name)} was removed."
        elif sha256(evidence.attached[name]) != file.sha256:
            yield f"{quoted(name)} was changed: its SHA-256 is not the one in the manifest."
    for name in sorted(evidence.attached.keys() - listed.keys()):
        yield f"{quoted(name)} was added."
    files = sorted(evidence.manifest.basis.files, key=lambda file: get_args(Role).index(file.role))
    places = [(file.role, file.path) for file in files]
    for file, name in zip(files, attachment_names(path for _, path in places), strict=True):
        if file.attachment != name or places.count((file.role, file.path)) > 1:
            yield f"The manifest lists {quoted(file.path)} twice, or under another file's name."
    if evidence.identifier != evidence.manifest.report:
        yield f"The manifest was changed: it is not that of report {evidence.manifest.report}."
