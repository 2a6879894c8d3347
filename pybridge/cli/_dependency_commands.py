"""``evaluate``, ``trace``, ``compare`` and ``check`` on dependencies."""

import dataclasses
import json
from typing import Any

from pybridge.cli._common import DONE
from pybridge.dependency.scores import attachment_scores


def _print_json(fields: Any) -> None:
    print(json.dumps(fields, ensure_ascii=False))


def evaluate(gold: str, predicted: str, max_length: int | None, output_format: str | None) -> int:
    scores = attachment_scores(gold, predicted, max_length=max_length)
    if output_format == "json":
        _print_json({k: v for k, v in dataclasses.asdict(scores).items() if k != "_table"})
    else:
        print(scores)
    return DONE
