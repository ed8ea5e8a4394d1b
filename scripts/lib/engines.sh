# Installs the engines, and runs their WebDriver servers. Sourced after common.sh;
# the `ensure_` functions also need setup.sh.

GECKODRIVER_VERSION=0.37.1

# ensure_engine chromium|firefox|webkit. Firefox also needs `ensure_geckodriver`.
ensure_engine() {
  ensure_fonts
  case $1 in
    chromium)
      have "${CHROMEDRIVER:-chromedriver}" || apt_install "Chromium with its chromedriver" chromium chromium-driver
      ;;
    firefox)
      have firefox || have firefox-esr || apt_install Firefox firefox-esr
      ;;
    webkit)
      have WebKitWebDriver && have Xvfb && have xsettingsd && have xdotool && has_webm_plugins && return
      apt_install "WebKitGTK with a display and WebM" webkit2gtk-driver xvfb xsettingsd xdotool \
        gstreamer1.0-plugins-base gstreamer1.0-plugins-good
      ;;
    *) die "there is no engine '$1' to install" ;;
  esac
}

ensure_geckodriver() {
  have "${GECKODRIVER:-geckodriver}" && return
  from_conda_forge geckodriver "geckodriver=$GECKODRIVER_VERSION" && return
  say "Installing geckodriver $GECKODRIVER_VERSION into $CARGO_BIN (about two minutes)"
  cargo_install --locked "geckodriver@$GECKODRIVER_VERSION" ||
    die "geckodriver did not build. Update Rust, or install it by other means."
}

# The tests count what fits in a panel, which depends on the size of its text.
ensure_fonts() {
  local fonts=(fonts-dejavu-core fonts-dejavu-extra fonts-inter)
  [ -f /etc/debian_version ] || return 0
  dpkg -s "${fonts[@]}" >/dev/null 2>&1 || ! can_be_root || apt_install fonts "${fonts[@]}"
}

has_webm_plugins() {
  [ -n "$(find /usr/lib* -maxdepth 3 -name libgstvpx.so -print -quit)" ]
}

# Starts the driver of $ENGINE, names it in $WEBDRIVER, and ends it when this shell exits.
start_driver() {
  DRIVER_HOME=$(mktemp -d)
  DRIVER_GROUPS=()
  trap stop_driver EXIT
  case ${ENGINE:-chromium} in
    chromium) start_chromedriver ;;
    firefox) start_geckodriver ;;
    webkit) start_webkit_driver ;;
    *) die "ENGINE must be chromium, firefox or webkit, not '$ENGINE'" ;;
  esac
  export WEBDRIVER
}

stop_driver() {
  local group
  for group in "${DRIVER_GROUPS[@]}"; do kill -KILL -- "-$group" 2>/dev/null || true; done
  # A dying browser may still be writing to its profile.
  rm -rf "$DRIVER_HOME" 2>/dev/null || true
}

# spawn NAME COMMAND...: runs it in the background, with its output in NAME.log.
spawn() {
  : >"$DRIVER_HOME/$1.log"
  # Job control gives it a process group, which a driver's browsers share.
  set -m
  TMPDIR=$DRIVER_HOME "${@:2}" >>"$DRIVER_HOME/$1.log" 2>&1 </dev/null &
  SPAWNED=$!
  set +m
  disown
  DRIVER_GROUPS+=("$SPAWNED")
}

# announced NAME PATTERN: waits for a line of the log of what was last spawned, and prints the
# pattern's group.
announced() {
  local log=$DRIVER_HOME/$1.log deadline=$((SECONDS + 120)) found=
  until [ -n "$found" ]; do
    kill -0 "$SPAWNED" 2>/dev/null && ((SECONDS < deadline)) || die "$1 did not start: $(cat "$log")"
    sleep 0.1
    found=$(sed -n "s/$2/\\1/p" "$log")
  done
  echo "$found"
}

# It picks a port that is free for IPv6, and exits if that one is taken for IPv4.
start_chromedriver() {
  local log=$DRIVER_HOME/chromedriver.log port tries=0
  until
    spawn chromedriver "${CHROMEDRIVER:-chromedriver}" --port=0
    port=$(announced chromedriver '.*started successfully on port \([0-9]*\)\..*' 2>/dev/null)
  do
    grep -q 'port not available' "$log" && ((++tries < 10)) || die "chromedriver did not start: $(cat "$log")"
  done
  WEBDRIVER=http://127.0.0.1:$port
}

start_geckodriver() {
  # System access lets the tests size a tab and change preferences while Firefox runs.
  # The variable makes Firefox heed the preference that turns its settings service off.
  spawn geckodriver env HOME="$DRIVER_HOME" MOZ_REMOTE_SETTINGS_DEVTOOLS=1 \
    "${GECKODRIVER:-geckodriver}" --port=0 --allow-system-access
  WEBDRIVER=http://$(announced geckodriver '.*Listening on \(.*\)')
}

# WebKitGTK has no headless mode, and takes its media features and scale from the desktop. So it
# gets a display, and a settings daemon whose file and process the tests are told of.
start_webkit_driver() {
  spawn Xvfb Xvfb -displayfd 1 -screen 0 2800x2400x24 -nolisten tcp -noreset
  DISPLAY=:$(announced Xvfb '^\([0-9][0-9]*\)$')
  export DISPLAY XSETTINGS_FILE=$DRIVER_HOME/xsettings XSETTINGS_PID

  : >"$XSETTINGS_FILE"
  spawn xsettingsd xsettingsd --config "$XSETTINGS_FILE"
  XSETTINGS_PID=$SPAWNED
  announced xsettingsd '.*\(Took ownership\).*' >/dev/null

  # The toolbar would keep the window wider than a phone. The browser has no flag for its size.
  mkdir -p "$DRIVER_HOME/gtk-3.0"
  cat >"$DRIVER_HOME/gtk-3.0/gtk.css" <<END
box, button, entry { min-width: 0; margin: 0; padding: 0; border: 0; font-size: 1px; }
notebook { min-width: ${LEAST_WIDTH:-0}px; min-height: ${LEAST_HEIGHT:-0}px; }
END

  # This driver cannot choose a port.
  local port deadline=$((SECONDS + 120))
  port=$(node -e 'const probe = net.createServer().listen(0, "127.0.0.1", () => {
    console.log(String(probe.address().port));
    probe.close();
  })')
  # WebKitGTK 2.50 can crash while it compiles wasm in the background, hence the JSC settings.
  # It also suspends a muted video that is out of sight, and may never wake it: see docs/browsers.md.
  spawn WebKitWebDriver env HOME="$DRIVER_HOME" XDG_CONFIG_HOME="$DRIVER_HOME" GDK_BACKEND=x11 \
    NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory GIO_USE_NETWORK_MONITOR=base WEBKIT_DISABLE_COMPOSITING_MODE=1 \
    JSC_useConcurrentJIT=false JSC_thresholdForBBQOptimizeAfterWarmUp=5000 JSC_useOMGJIT=false \
    WEBKIT_GST_ALLOW_PLAYBACK_OF_INVISIBLE_VIDEOS=1 \
    WebKitWebDriver --host=127.0.0.1 --port="$port"
  until (: <>"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do
    kill -0 "$SPAWNED" 2>/dev/null && ((SECONDS < deadline)) ||
      die "WebKitWebDriver did not start: $(cat "$DRIVER_HOME/WebKitWebDriver.log")"
    sleep 0.1
  done
  WEBDRIVER=http://127.0.0.1:$port
}
