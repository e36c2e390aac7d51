"""Write the files that commands produce."""

from pathlib import Path

from drm.errors import DrmError


def write_output(path: Path, content: bytes) -> None:
    """Write a whole file or leave the old one as it was, so that no reader meets half of it."""
    try:
        if path.exists() and not path.is_file():  # such as a pipe, which must not be replaced
            path.write_bytes(content)
            return
        target = path.resolve()  # a link stays a link
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.part")
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        advice = " If another program has it open, close it there."
        raise DrmError(
            f"{path} could not be written: {error.strerror}."
            + (advice if isinstance(error, PermissionError) and path.exists() else "")
        ) from None
