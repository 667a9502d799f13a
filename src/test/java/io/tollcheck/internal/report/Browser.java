package io.tollcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium from the PATH. Selenium is given both programs, so it never looks for a
 * download. Every wait is for a condition, and long enough for a loaded machine.
 */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Skips the calling test if there is no browser, unless TOLLCHECK_BROWSER is "required". */
  static Browser start() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    String reason = "the page tests need chromium and chromedriver on the PATH";
    if ("required".equals(System.getenv("TOLLCHECK_BROWSER"))) {
      assertThat(found).as(reason).isTrue();
    }
    assumeTrue(found, reason);
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(chromedriver.get())
            .usingAnyFreePort()
            .withTimeout(PATIENCE)
            .build();
    return new Browser(new ChromeDriver(service, options(chromium.get())));
  }

  private static ChromeOptions options(File chromium) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--hide-scrollbars",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    options.setScriptTimeout(PATIENCE);
    options.setImplicitWaitTimeout(PATIENCE);
    return options;
  }

  static Optional<File> onPath(String... names) {
    String[] folders = StringUtils.split(System.getenv("PATH"), File.pathSeparatorChar);
    return Arrays.stream(names)
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
        .filter(file -> Files.isExecutable(file.toPath()))
        .findFirst();
  }

  /** Loads the page of a folder afresh, in a window so wide, and forgets the earlier logs. */
  void open(Path folder, int width) {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    console();
    requests();
    driver.get(folder.resolve("index.html").toUri().toString());
  }

  /** Waits until there is such an element, and returns the first. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each such element that is there now. */
  List<String> texts(String selector) {
    Object texts =
        run(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  /** Returns a PNG of the first such element. */
  byte[] photograph(String selector) {
    return find(selector).getScreenshotAs(OutputType.BYTES);
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Returns what the console has shown since the last call: errors and policy violations too. */
  List<String> console() {
    return log(LogType.BROWSER).toList();
  }

  /** Returns each address that was asked for since the last call, inline data apart. */
  List<String> requests() {
    return log(LogType.PERFORMANCE)
        .filter(line -> line.contains("\"Network.requestWillBeSent\""))
        .map(line -> Json.read(SourceText.of("log", line)).get("message").get("params"))
        .map(event -> event.get("request").get("url"))
        .map(JsonValue::text)
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
