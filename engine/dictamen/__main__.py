"""The process behind `dictamen` and `python -m dictamen`."""

import gc
import os

# Importing makes far more objects than Python's default of 700 between collections.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def run() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # pydantic would read the metadata of every installed package in search of plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    from dictamen.cli import main

    try:
        main(prog_name="dictamen")
    finally:
        # Otherwise Python searches everything for cycles on its way out, to no purpose.
        gc.freeze()


if __name__ == "__main__":
    run()
