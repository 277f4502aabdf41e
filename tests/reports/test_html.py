import json
import os
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

import pytest

from ..helpers import write
from .test_outputs import ADVICE, NASTY

PROBE = """<script>addEventListener("load", () => {
  const all = selector => [...document.querySelectorAll(selector)];
  document.title = JSON.stringify({
    scripts: all("script").length, images: all("img").length, rows: all(".matrix tr").length,
    suspects: all("td.suspect").map(cell => [cell.title, cell.offsetWidth > 0]), text: document.body.innerText,
    lines: all(".line").length, maps: all(".heat, .map").length,
    overflow: document.documentElement.scrollWidth > innerWidth,
    clipped: all(".box").filter(box => box.scrollHeight > box.clientHeight + 1).length,
  });
})</script>"""


def test_the_page_in_a_browser(qcalc, tmp_path):
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    browser = next(filter(None, map(shutil.which, names)), None)
    if not browser:
        assert not os.environ.get("CI"), "CI needs Chromium"
        pytest.skip("no Chromium on PATH or in $CHROMIUM")
    paths = [write("c.yaml", NASTY), write("broken.yaml", "calculus: ["), "rcc8", "indu", "rdr"]
    assert qcalc("report", *paths, "--out", "r.html").status == 1
    page = Path("r.html").read_text("utf-8")
    assert not re.search(r"""(src|href)="(?!#|data:)""", page)
    write("probe.html", re.sub("<meta http-equiv[^>]*>", PROBE, page))  # without the policy, injected markup would run
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    flags += [
        "--disable-component-update",
        "--disable-sync",
        f"--user-data-dir={tmp_path / 'profile'}",
        "--window-size=1100,900",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    done = subprocess.run(
        [browser, *flags, "--dump-dom", (tmp_path / "probe.html").as_uri()],
        capture_output=True,
        timeout=120,
        check=True,
    )
    seen = json.loads(unescape(re.search("<title>(.*?)</title>", done.stdout.decode())[1]))
    assert " ".join(ADVICE.split()) in seen.pop("text")
    assert seen == {
        "scripts": 1, "images": 0, "rows": 6, "suspects": [["</script> ; < = %0A </script> <", True]],
        "lines": 16, "maps": 4, "overflow": False, "clipped": 0,
    }  # fmt: skip
