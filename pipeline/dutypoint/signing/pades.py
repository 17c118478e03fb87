"""Appending an invisible PAdES signature. The bytes before it stay as they are."""

from datetime import datetime
from io import BytesIO
from itertools import count
from typing import Any

from asn1crypto.keys import PrivateKeyInfo
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers.pdf_cms import SimpleSigner
from pyhanko.sign.signers.pdf_signer import PdfSignatureMetadata, PdfSigner, PdfSigningSession
from pyhanko_certvalidator.registry import SimpleCertificateStore

from dutypoint.errors import BadValueError, quoted
from dutypoint.input_limits import SIGNATURES
from dutypoint.signing.keys import Key


class _DatedSigner(PdfSigner):
    """Claims the time that it is given, where pyHanko would read the clock."""

    at: datetime

    def init_signing_session(self, *arguments: Any, **options: Any) -> PdfSigningSession:
        session = super().init_signing_session(*arguments, **options)
        session.system_time = self.at
        return session


def sign(pdf: bytes, key: Key, at: datetime) -> bytes:
    try:
        return _append(IncrementalPdfFileWriter(BytesIO(pdf)), key, at)
    except (PdfError, SigningError) as error:
        remedy = "Sign the PDF as dutypoint wrote it."
        raise BadValueError(f"The PDF cannot take a signature: {quoted(error)}.", remedy) from error


def _append(writer: IncrementalPdfFileWriter, key: Key, at: datetime) -> bytes:
    earlier = writer.prev.embedded_regular_signatures
    SIGNATURES.check(len(earlier) + 1)
    if any(signature.signer_cert.dump() == key.own for signature in earlier):
        fault = "The report is already signed with this key."
        raise BadValueError(fault, "A witness signs with a key of their own.")
    taken = {name for name, _, _ in enumerate_sig_fields(writer)}
    field = next(name for number in count(1) if (name := f"Signature{number}") not in taken)
    issuers = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    issuers.register_multiple(map(Certificate.load, key.issuers))
    signer = _DatedSigner(
        PdfSignatureMetadata(field_name=field, subfilter=SigSeedSubFilter.PADES),
        SimpleSigner(Certificate.load(key.own), PrivateKeyInfo.load(key.private), issuers),
    )
    signer.at = at
    output = BytesIO()
    signer.sign_pdf(writer, output=output)
    return output.getvalue()
