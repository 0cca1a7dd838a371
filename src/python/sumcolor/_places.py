"""Where the compiled parts and the presets are: inside a wheel's package, in a checkout's build, or on the PATH."""
import shutil
from pathlib import Path

BUNDLED = Path(__file__).resolve().parent / "native"
_TOP = BUNDLED.parent.parent.parent.parent
CHECKOUT = _TOP if (_TOP / "src" / "python" / "bridge.c").is_file() else None
NATIVE = CHECKOUT / "build" if CHECKOUT else BUNDLED
PRESETS = NATIVE / "sumcolor-presets"


def program() -> Path:
    own = NATIVE / "sumcolor"
    return own if own.is_file() else Path(shutil.which("sumcolor") or own)
