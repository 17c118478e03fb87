"""A signing key, from a PKCS #12 file."""

import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    pkcs12,
)

from dutypoint.errors import BadValueError
from dutypoint.signing.certificates import why_unfit

_LEAST_RSA_BITS = 2048
_EXPORT = "Export the private key with its certificate as a .p12 or .pfx file."


@dataclass(frozen=True, slots=True)
class Key:
    """All in DER, so that it can be handed to another process."""

    private: bytes = field(repr=False)
    own: bytes
    issuers: tuple[bytes, ...]

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_der_x509_certificate(self.own)

    def check_fit(self, at: datetime) -> None:
        if fault := why_unfit(self.certificate, at):
            remedy = "Use a current certificate for signing, and check this computer's clock."
            raise BadValueError(fault, remedy)


def read_key(data: bytes, passphrase: Callable[[], str]) -> Key:
    """The passphrase is asked for only if the file has one."""
    try:
        _ = Pfx.load(data).native
    except (ValueError, TypeError, LookupError):
        raise BadValueError("The file is damaged, or is not a PKCS #12 key.", _EXPORT) from None
    found = _opened(data, "") or _opened(data, passphrase())
    if not found:
        fault = "The passphrase is wrong, or the key is damaged."
        raise BadValueError(fault, "Give the passphrase that was set when the key was exported.")
    if not found.key or not found.cert:
        raise BadValueError("The file lacks a private key, or that key's certificate.", _EXPORT)
    strong_rsa = isinstance(found.key, rsa.RSAPrivateKey) and found.key.key_size >= _LEAST_RSA_BITS
    if not strong_rsa and not isinstance(found.key, ec.EllipticCurvePrivateKey):
        fault = "The key is too short, or of a kind that many PDF readers cannot check."
        raise BadValueError(fault, f"Use an ECDSA key, or RSA of {_LEAST_RSA_BITS} bits or more.")
    return Key(
        found.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()),
        found.cert.certificate.public_bytes(Encoding.DER),
        tuple(other.certificate.public_bytes(Encoding.DER) for other in found.additional_certs),
    )


def _opened(data: bytes, passphrase: str) -> pkcs12.PKCS12KeyAndCertificates | None:
    # Many programs export BER, which is read with a warning that no user can act on.
    with warnings.catch_warnings(action="ignore"), suppress(ValueError, UnsupportedAlgorithm):
        return pkcs12.load_pkcs12(data, passphrase.encode("utf-8") or None)
    return None
