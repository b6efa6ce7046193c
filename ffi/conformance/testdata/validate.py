"""validate.py SCHEMA FILE...: prints the files that break the rule which begins their name."""

import sys
from pathlib import Path

from cddl_verifier import Validator

validator = Validator(Path(sys.argv[1]))
for path in map(Path, sys.argv[2:]):
    result = validator.validate(path.read_bytes(), root_type=path.name.split("-")[0])
    if not result.valid:
        print(path.name, [f"{fault.path_text}: {fault.message}" for fault in result.diagnostics])
