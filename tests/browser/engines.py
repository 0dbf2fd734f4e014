"""Runs calculators of the built site/ in Firefox and in WebKitGTK: `python -m tests.browser.engines`.

Playwright cannot drive their stock builds, so a page of our own frames the calculators, types into them, and reports by
asking the server for an address that holds the outcome. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.serving import serving

DRIVER = """<!doctype html><iframe width="1000" height="900"></iframe><script type="module">
const frame = document.querySelector("iframe"), outcomes = [];
const until = async (find) => { while (!(await find())) await new Promise((go) => setTimeout(go, 100)); };
const hasSnapshot = async () => {
  const [name] = await caches.keys();
  return name && (await (await caches.open(name)).keys()).some(({ url }) => url.includes("snapshot"));
};
const typed = [["mean", "table", "1 2 6"], ["pairs", "table", "1 2"], ["simulate", "runs", "50"]];
for (const [name, key, text] of typed) {
  frame.src = `calculators/${name}/`;
  const find = () => frame.contentDocument.querySelector(`[data-calculator=${name}][data-ready]`);
  await until(find);
  const root = find(), field = Object.assign(root.querySelector(`[name=${key}]`), { value: text });
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await until(() => ["done", "error"].includes(root.dataset.state));
  const shown = root.querySelector(root.dataset.state === "done" ? "[data-result]" : "[role=alert]").textContent;
  outcomes.push(`${name} ${frame.contentDocument.documentElement.dataset.python} ${root.dataset.state} ${shown}`);
  if (root.dataset.state === "error") break;
  await until(hasSnapshot);
}
fetch(encodeURIComponent(`outcome ${outcomes.join(", ")}`));
</script>"""
EXPECTED = ("mean fresh done 3,", "pairs snapshot done 1.5", "simulate snapshot done")


def commands(profile):
    if firefox := shutil.which("firefox") or shutil.which("firefox-esr"):
        yield "Firefox", [firefox, "--headless", "--profile", profile]
    if (webkit := next(Path("/usr/lib").glob("*/webkit*/MiniBrowser"), None)) and shutil.which("xvfb-run"):
        yield "WebKitGTK", ["xvfb-run", "--auto-servernum", webkit]


def outcome_in(command, site, home):
    with serving(site) as server:
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        environment = os.environ | {"HOME": home}
        with subprocess.Popen([*command, server.url + "driver.html"], env=environment, process_group=0, **quiet) as run:
            for _ in range(180):
                time.sleep(1)
                if outcome := next((line for line, _, _ in server.log if line.startswith("outcome")), ""):
                    break
            os.killpg(run.pid, signal.SIGTERM)
    return outcome or "gave no answer"


def main():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        site = shutil.copytree(Path(__file__).parents[2] / "site", Path(scratch) / "site")
        (site / "driver.html").write_text(DRIVER)
        (profile := Path(scratch) / "profile").mkdir()
        outcomes = {name: outcome_in(command, site, scratch) for name, command in commands(profile)}
    if not outcomes:
        return "Neither Firefox nor WebKitGTK was found."
    for name, outcome in outcomes.items():
        print(name, outcome)
    return not all(part in outcome for outcome in outcomes.values() for part in EXPECTED)


if __name__ == "__main__":
    sys.exit(main())
