"""new."""

from __future__ import annotations

import os
import sys
from argparse import Namespace

from ..checks import recording, runner
from ..checks.analysis import Analysis
from ..errors import UsageError
from ..formats.loading import Loader
from ..formats.names import declare, split_names
from ..formats.nodes import TEXT, Node, Reader
from ..formats.source import Source, write_files
from ..formats.tree_edit import scalar
from ..formats.yaml_writer import skeleton, table_lines
from .common import make_loader, say

WRITTEN_RELATIONS = 81
_DRAFT = "new.yaml"


def from_model(loader: Loader, model: str) -> str:
    """A passing file. Its expectations are a snapshot of the model, so they guard against change and prove nothing."""
    text = f"format: 1\ncalculus: {scalar(model)}\nmodel: {model}\n"
    definition = loader.with_files({_DRAFT: text.encode("utf-8", "replace")}).load(_DRAFT)
    if definition.errors:
        raise UsageError("\n".join(finding.message for finding in definition.errors))
    analysis = Analysis(definition, loader.registry)
    checks = [*recording.missing_checks(analysis), *runner.plan(analysis)]
    records = [record for check in checks if (record := recording.record_for(analysis, check))]
    text = recording.recorded(Source(_DRAFT, text), {record.key: record.value for record in records}).decode()
    return text + "\n".join([*table_lines(analysis.algebra), ""]) * (analysis.algebra.n <= WRITTEN_RELATIONS)


def new(arguments: Namespace) -> int:
    if bool(arguments.model) == bool(arguments.relations):
        raise UsageError("give either a MODEL or --relations; `qcalc list` shows the models")
    if arguments.out and os.path.exists(arguments.out):
        raise UsageError(f"{arguments.out} exists already")
    if arguments.out and not arguments.out.lower().endswith((".yaml", ".yml")):
        raise UsageError(f"{arguments.out}: `new` writes YAML; `qcalc convert` writes the other formats")
    if arguments.relations:
        reader = Reader()
        names = declare(split_names(Node(TEXT, Source("--relations", ""), -1, -1, arguments.relations)), reader).names
        if reader.findings or not names:
            raise UsageError("\n".join(map(str, reader.findings)) or "--relations lists no name")
        text = skeleton(os.path.splitext(os.path.basename(arguments.out or "My calculus"))[0], names)
    else:
        if not all("=" in parameter for parameter in arguments.parameters):
            raise UsageError("write each parameter as KEY=VALUE, such as m=3")
        pairs = [parameter.replace("=", ": ", 1) for parameter in arguments.parameters]
        model = f"{{name: {arguments.model}, {', '.join(pairs)}}}" if pairs else arguments.model
        text = from_model(make_loader(arguments), " ".join(model.split()))
    if arguments.out:
        write_files({arguments.out: text.encode("utf-8", "replace")})
        say(f"wrote {arguments.out}")
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(
            text.encode("utf-8", "replace")
        )  # a file's content, so UTF-8 whatever the console's encoding
    return 0
