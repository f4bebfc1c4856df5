"""A headless browser for reading build/html: Chromium, or Firefox if TEST_BROWSER says so."""

import json
import os
import shutil
import unittest
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

PROJECT = Path(__file__).resolve().parents[2]
SITE = PROJECT / "build/html"
PHONE, DESKTOP, HEIGHT = 390, 1280, 800
# A browser keeps a socket in TMPDIR, and a socket's path must be short.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "TMPDIR"}


def tangled_text(file: Path) -> str:
    """A file of build/src without the line that tangling puts at its head."""
    text = file.read_text(encoding="utf-8")
    first, _, rest = text.partition("\n")
    return rest if " Tangled from the chunk " in first else text


class Chromium:
    def __init__(self, webassembly: bool, log_requests: bool) -> None:
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in (
            "headless disable-gpu disable-quic no-first-run disable-background-networking "
            "disable-component-update disable-sync"
        ).split():
            options.add_argument(f"--{flag}")
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        if not webassembly:
            options.add_argument("--js-flags=--jitless")
        logs = ["browser", "performance"] if log_requests else ["browser"]
        options.set_capability("goog:loggingPrefs", dict.fromkeys(logs, "ALL"))
        service = webdriver.chrome.service.Service(shutil.which("chromedriver"), env=ENVIRONMENT)
        self.driver = webdriver.Chrome(service=service, options=options)

    def set_width(self, width: int) -> None:
        screen = {
            "width": width,
            "height": HEIGHT,
            "deviceScaleFactor": 1,
            "mobile": width == PHONE,
        }
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)

    def set_scheme(self, scheme: str) -> None:
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def allow_scripts(self, allowed: bool) -> None:
        self.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not allowed})

    def messages(self) -> list[str]:
        """What has reached the console since the last call."""
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def requests(self) -> set[str]:
        """What has been loaded since the last call."""
        events = [json.loads(e["message"])["message"] for e in self.driver.get_log("performance")]
        sent = [event for event in events if event["method"] == "Network.requestWillBeSent"]
        return {event["params"]["request"]["url"] for event in sent}


class Firefox:
    """What Chromium's own protocol does is done here by scripts in the browser's window."""

    QUIET = {
        "app.normandy.enabled": False,
        "browser.region.update.enabled": False,
        "network.captive-portal-service.enabled": False,
        "network.connectivity-service.enabled": False,
        "network.dns.disabled": True,
    }
    MESSAGES = """const all = Services.console.getMessageArray();
        Services.console.reset();
        return all.filter((m) => /^(file|blob|http):/.test(m.sourceName ?? ""))
            .map((m) => m.message)"""

    def __init__(self, webassembly: bool) -> None:
        options = webdriver.FirefoxOptions()
        options.binary_location = shutil.which("firefox-esr")
        options.add_argument("-headless")
        for name, value in {**self.QUIET, "javascript.options.wasm": webassembly}.items():
            options.set_preference(name, value)
        service = webdriver.firefox.service.Service(
            str(PROJECT / "build/geckodriver"),
            service_args=["--allow-system-access"],
            log_path=os.devnull,
            env=ENVIRONMENT,
        )
        self.driver = webdriver.Firefox(service=service, options=options)
        self.driver.set_window_size(DESKTOP + 100, HEIGHT + 200)

    def in_window(self, script: str) -> Any:
        with self.driver.context(self.driver.CONTEXT_CHROME):
            return self.driver.execute_script(script)

    def set_width(self, width: int) -> None:
        """The window cannot be as narrow as a phone, but the page in it can."""
        sizes = f"min-width: {width}px; max-width: {width}px; "
        sizes += f"min-height: {HEIGHT}px; max-height: {HEIGHT}px"
        self.in_window(f"gBrowser.selectedBrowser.style.cssText = '{sizes}'")

    def set_scheme(self, scheme: str) -> None:
        name = "layout.css.prefers-color-scheme.content-override"
        self.in_window(f"Services.prefs.setIntPref('{name}', {int(scheme == 'light')})")

    def allow_scripts(self, allowed: bool) -> None:
        self.in_window(f"Services.prefs.setBoolPref('javascript.enabled', {json.dumps(allowed)})")

    def messages(self) -> list[str]:
        return list(self.in_window(self.MESSAGES))


def start(webassembly: bool = True, log_requests: bool = False) -> Chromium | Firefox:
    browser: Chromium | Firefox
    if os.environ.get("TEST_BROWSER") == "firefox":
        browser = Firefox(webassembly)
    else:
        browser = Chromium(webassembly, log_requests)
    browser.driver.set_script_timeout(120)
    return browser


@cache
def page_with(text: str) -> str:
    """The address of the first page whose source has this text."""
    pages = sorted(SITE.glob("*.html"))
    return next(page for page in pages if text in page.read_text(encoding="utf-8")).as_uri()


def address_of(name: str) -> str:
    return f"{SITE.as_uri()}/{name}"


class InBrowser(unittest.TestCase):
    """Tests that share one browser, whose console must stay silent."""

    browser: Chromium | Firefox
    driver: Any
    log_requests = False

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = start(log_requests=cls.log_requests)
        cls.driver = cls.browser.driver
        cls.addClassCleanup(cls.driver.quit)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.messages(), [])

    @classmethod
    def visit(cls, address: str, width: int = DESKTOP) -> None:
        """Opens a page afresh, and waits for its fonts and for what follows them."""
        cls.browser.set_width(width)
        if cls.driver.current_url.partition("#")[0] == address.partition("#")[0]:
            cls.driver.get("about:blank")
        cls.driver.get(address)
        cls.settle()

    @classmethod
    def settle(cls) -> None:
        cls.driver.execute_async_script("document.fonts.ready.then(() => setTimeout(arguments[0]))")

    def run_script(self, script: str, *arguments: Any) -> Any:
        return self.driver.execute_script(script, *arguments)

    def find(self, selector: str) -> Any:
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def find_all(self, selector: str) -> list[Any]:
        return list(self.driver.find_elements(By.CSS_SELECTOR, selector))

    def wait_until(self, condition: Callable[[], Any]) -> None:
        WebDriverWait(self.driver, 60, 0.02).until(lambda _: condition())

    def wait_for(self, selector: str) -> None:
        self.wait_until(lambda: self.find_all(selector))

    def is_in_view(self, element: Any) -> bool:
        script = """const { top } = arguments[0].getBoundingClientRect();
            return top >= 0 && top < innerHeight"""
        return bool(self.run_script(script, element))

    @classmethod
    def faults_of_layout(cls, width: int) -> list[str]:
        script = Path(__file__).with_name("layout.js").read_text(encoding="utf-8")
        return list(cls.driver.execute_script(script, width))

    def leave_and_come_back(self) -> None:
        """By way of a reload too, since a browser may have kept the whole page as it was."""
        self.find("a.home").click()
        self.wait_for("header.bare")
        self.driver.back()
        self.wait_for("a.home")
        self.driver.refresh()
        self.settle()
