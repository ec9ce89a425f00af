"""Prints how many test cases passed and failed in one run of `bazel test`.

Usage: count_tests.py BUILD_EVENTS_JSON

The events name this run's reports; bazel-testlogs also holds those of earlier runs.
"""

import json
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse
from xml.etree import ElementTree


def cases_run(result: dict[str, Any]) -> list[ElementTree.Element]:
    return [
        case
        for output in result.get("testActionOutput", [])
        if output["name"] == "test.xml"
        for case in ElementTree.parse(unquote(urlparse(output["uri"]).path)).iter("testcase")
        if case.get("status") != "notrun" and case.find("skipped") is None
    ]


def has_failed(case: ElementTree.Element) -> bool:
    return case.find("failure") is not None or case.find("error") is not None


def main(events_path: str) -> None:
    passed = failed = 0
    for line in Path(events_path).read_text(encoding="utf-8").splitlines():
        event = json.loads(line)
        if "testResult" not in event:
            continue
        cases = cases_run(event["testResult"])
        failures = sum(map(has_failed, cases))
        passed += len(cases) - failures
        failed += failures
        if not cases:
            print(f"{event['id']['testResult']['label']} ran no test", file=sys.stderr)
            failed += 1
        elif failures == 0 and event["testResult"].get("status") != "PASSED":
            # A leak is found only after every case has been reported as passed.
            failed += 1
    print(passed, failed)


if __name__ == "__main__":
    main(*sys.argv[1:])
