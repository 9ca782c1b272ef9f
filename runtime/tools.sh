# Shared by the scripts beside it.

# Names whatever a build needs and the machine lacks.
require_build_tools() {
  missing=
  javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  jdk=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${jdk:-0}" -ge 17 ] || missing="$missing
  a JDK, version 17 or later (Debian: openjdk-17-jdk-headless)"
  command -v mvn >/dev/null || missing="$missing
  Maven 3.8 or later (Debian: maven)"
  node=$(node --version 2>/dev/null | sed -n 's/^v\([0-9]*\).*/\1/p')
  [ "${node:-0}" -ge 20 ] && command -v npm >/dev/null || missing="$missing
  Node.js 20 or later, with npm"
  if [ -n "$missing" ]; then
    echo "Building HMS-ICE needs what this machine lacks:$missing" >&2
    exit 2
  fi
}

# Installs the npm packages of the checkout $1, unless those of its lock file are there already.
install_npm_packages() (
  cd "$1"
  exec 8<package.json
  # Modules may be built in parallel.
  if command -v flock >/dev/null; then flock 8; fi
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    npm ci --ignore-scripts --loglevel=error
    cp package-lock.json node_modules/.installed-lock
  fi
)
