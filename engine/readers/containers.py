"""Files that hold other files: archives, e-mails, and PDFs with attachments."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath

from engine.problems import Refusal
from engine.readers.limits import enforce

File = tuple[str, bytes]
DEEPEST = 3
SMALLEST_PHOTO = 40_000  # bytes; a smaller picture inside an e-mail's text is a logo
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError, KeyError)
_MAIL_HEADER = re.compile(rb"(?im)^(from|to|subject|date|received|mime-version|message-id|content-type):")
_SIGNATURES = (".p7s", ".asc", ".vcf", ".ics")


@dataclass
class Member:
    file: File
    refusal: Refusal | None = None  # it could not be taken out
    is_cover: bool = False  # a letter or a title page, which need not hold statements


def open_zip(data: bytes) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _ZIP_ERRORS:
        raise Refusal("corrupt") from None
    enforce("unpacked_megabytes", sum(member.file_size for member in archive.infolist()) / 2**20)
    return archive


def zip_member(archive: zipfile.ZipFile, name: str) -> bytes:
    try:
        if archive.getinfo(name).flag_bits & 1:
            raise Refusal("locked")
        return archive.read(name)
    except _ZIP_ERRORS:
        raise Refusal("corrupt") from None


def unpacked(file: File) -> list[Member]:
    """The file itself, or all that it holds. A bad member is refused alone; limits apply to the whole."""
    members, size = list[Member](), 0
    for member in _unpacked(Member(file), 0, in_archive=False):
        members.append(member)
        size += len(member.file[1])
        enforce("files_in_archive", len(members))
        enforce("unpacked_megabytes", size / 2**20)
    return members


def _unpacked(member: Member, depth: int, in_archive: bool) -> Iterator[Member]:
    data = member.file[1]
    try:
        enforce("megabytes", len(data) / 2**20)
        inner = None if member.refusal or member.is_cover else _contents(member.file)
        if inner is not None and (depth == DEEPEST or in_archive and data.startswith(b"PK")):
            raise Refusal("nested_archive")
    except Refusal as refusal:
        yield Member(member.file, refusal)
        return
    if inner is None:
        yield member
    for each in inner or ():
        yield from _unpacked(each, depth + 1, in_archive or data.startswith(b"PK"))


def _contents(file: File) -> list[Member] | None:
    data = file[1]
    if data.startswith(b"PK\3\4"):
        return _in_archive(open_zip(data))
    if len({name.lower() for name in _MAIL_HEADER.findall(data[:30_000])}) >= 3 and re.match(
        rb"\W{0,3}[\w-]+:|From ", data
    ):
        return _in_mail(file)
    if b"%PDF-" in data[:1024]:
        from engine.readers.pdf import attachments

        if attached := attachments(data):
            return [*map(Member, attached), Member(file, is_cover=True)]
    return None


def _in_archive(archive: zipfile.ZipFile) -> list[Member] | None:
    names = archive.namelist()
    if "[Content_Types].xml" in names or "mimetype" in names and b"etsi.asic" not in zip_member(archive, "mimetype"):
        return None
    paths = {name: PurePosixPath(name) for name in names if not name.endswith("/") and name != "mimetype"}
    names = [
        name for name, path in paths.items() if path.name[:1] != "." and not {"__MACOSX", "META-INF"} & {*path.parts}
    ]
    enforce("files_in_archive", len(names))
    if not names:
        raise Refusal("empty")
    members = []
    for name in sorted(names, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(9), name)):
        try:
            members.append(Member((paths[name].name, zip_member(archive, name))))
        except Refusal as refusal:
            members.append(Member((paths[name].name, b""), refusal))
    return members


def _in_mail(file: File) -> list[Member]:
    from email import message_from_bytes, policy

    members, texts = [], {}
    try:
        for part in message_from_bytes(file[1].removeprefix(b"\xef\xbb\xbf"), policy=policy.default).walk():
            content, name, kind = part.get_payload(decode=True), part.get_filename(), part.get_content_type()
            if not isinstance(content, bytes) or (name or "").lower().endswith(_SIGNATURES):
                continue
            if kind in ("text/plain", "text/html") and not name:
                texts[kind] = part.get_content().encode(errors="replace")
            elif not (kind.startswith("image/") and len(content) < SMALLEST_PHOTO and not part.is_attachment()):
                members.append(Member((PurePosixPath(name or file[0]).name, content)))
    except (LookupError, ValueError, AttributeError, RecursionError):
        raise Refusal("corrupt") from None
    letter = texts["text/html"] if b"<table" in texts.get("text/html", b"") else texts.get("text/plain", b"")
    return [*members, Member((file[0], letter), is_cover=True)]
