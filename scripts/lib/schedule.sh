# Runs steps, alone or side by side, and keeps their outcomes. Sourced after common.sh.

RUN=$(mktemp -d)
: >"$RUN/summary"
trap end_run EXIT

# Each background job has a process group, which an interrupt of this script does not reach.
end_run() {
  local job
  for job in $(jobs -pr); do kill -- "-$job" 2>/dev/null || true; done
  rm -rf "$RUN"
}

# record OUTCOME SECONDS TITLE
record() { printf '%-7s %5d s  %s\n' "$@" >>"$RUN/summary"; }

# passed TITLE
passed() { grep -q "^ok .* s  $1\$" "$RUN/summary"; }

# attempt TITLE COMMAND...: goes on after a failure, so that one run shows them all.
attempt() {
  local start=$SECONDS status outcome=ok
  say "$1"
  # Inside `if` or `||` the shell would ignore the failures of all but a step's last command.
  set +e
  (
    set -e
    "${@:2}"
  )
  status=$?
  set -e
  ((status == 0)) || outcome=FAILED
  record $outcome $((SECONDS - start)) "$1"
}

# attempt_beside LIMIT TITLE COMMAND...: starts it once fewer than LIMIT are running. Its output is
# printed when it has ended.
attempt_beside() {
  if (($1 == 1)); then
    attempt "${@:2}"
    return
  fi
  wait_for_fewer_than "$1"
  say "Starting $2"
  set -m
  attempt "${@:2}" >"$RUN/$2.log" 2>&1 </dev/null &
  set +m
  echo "$2" >"$RUN/$!.job"
}

wait_for_fewer_than() {
  local job running title
  while :; do
    running=0
    for job in "$RUN"/*.job; do
      [ -e "$job" ] || continue
      if kill -0 "$(basename "$job" .job)" 2>/dev/null; then
        running=$((running + 1))
        continue
      fi
      title=$(cat "$job")
      cat "$RUN/$title.log"
      # A job that was killed could not say so.
      grep -q " s  $title\$" "$RUN/summary" || record FAILED 0 "$title"
      rm "$job"
    done
    ((running >= $1)) || return 0
    sleep 0.5
  done
}

# Prints every outcome, and fails if a step did.
finish() {
  wait_for_fewer_than 1
  say "Finished in $SECONDS s"
  cat "$RUN/summary"
  ! grep -q ^FAILED "$RUN/summary"
}
