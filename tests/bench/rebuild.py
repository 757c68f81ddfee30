"""How long `make serve` takes to rebuild after an edit to one page."""

import itertools
import tempfile
from statistics import median

from mkdocs.commands.build import build
from mkdocs.config import load_config

from tests.bench import report
from tests.browser.server import ROOT


class _Edit:
    """Gives one page a formula that no build has seen, without touching its file."""

    numbers = itertools.count()

    def __call__(self, markdown, page, **_):
        return f"{markdown}\n\n${next(self.numbers)}x$" if page.is_homepage else markdown


def main():
    def rebuild():
        config = load_config(str(ROOT / "mkdocs.yml"), site_dir=folder)
        config.plugins.events["page_markdown"].append(_Edit())
        build(config)

    with tempfile.TemporaryDirectory() as folder:
        rebuild()
        taken = median(report.timed(rebuild)[0] for _ in range(3))
    result = report.judged(report.seconds(taken), taken <= 5, "rebuild")
    report.table(
        "Building", ["Measure", "Result", "At most"], [["Rebuild after one edit", result, "5 s"]]
    )
