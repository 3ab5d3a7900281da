#!/usr/bin/env bash
# Makes the reports again: reports/make.sh [PART...], from the project's root, on an idle machine.
# Runs are kept under out/reports and resumed; delete that folder to measure afresh.
set -euo pipefail
export LC_ALL=C.UTF-8
DATA=${PITSTOP_DATA:-../shared/data}
RUNS=out/reports
# Values of the cases to audit against: those of a separate program where they are at hand, else our own.
KNOWN=$DATA/cases/expected.csv
[ -f "$KNOWN" ] || KNOWN=reports/best.solu
mkdir -p "$RUNS"

# Prints a command as it is written, runs it, and keeps its output out of the report.
show() { printf '```sh\n%s\n```\n\n' "$1"; }
run() {
  show "$1"
  eval "$1" >"$RUNS/$part.log" 2>&1 || { tail -n 20 "$RUNS/$part.log" >&2; exit 1; }
}

# tables NAMES FOLDER [OPTION...]
tables() {
  ./pitstop report "$RUNS/$2" --format markdown --table "$1" "${@:3}" 2>/dev/null | sed 's/^#\{1,2\} /### /'
  echo
}

# plans NAME FOLDER...: keeps the runs' claims in reports/plans, where anyone can check them.
plans() {
  local folders=("${@:2}")
  mkdir -p reports/plans
  ./pitstop report "${folders[@]/#/$RUNS/}" --format csv --table plans >"$RUNS/plans.draft"
  mv "$RUNS/plans.draft" "reports/plans/$1.csv"
}

heading() {
  printf '# %s\n\nMade by `reports/make.sh %s`, with %s on %s (%s cores, %s). [README.md](README.md) has the method and the credits.\n\n' \
    "$1" "$part" "$(./pitstop --version | head -n 1)" \
    "$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo | head -n 1)" "$(nproc)" \
    "$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | head -n 1 | tr -d '"' | cut -d ' ' -f 1,3)"
}

# The seconds of a folder's runs, one a line, in the order in which they were made.
seconds() { grep -o '"seconds": *[0-9.eE+-]*' "$RUNS/$1/results.jsonl" | cut -d : -f 2; }
median() { sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'; }
total() { awk '{ sum += $1 } END { print sum }'; }

# The wall time of a command in seconds.
timed() {
  local start=$EPOCHREALTIME
  "$@" >/dev/null 2>&1
  awk "BEGIN { print $EPOCHREALTIME - $start }"
}

paper() {
  heading "All solvers on the paper's networks"
  cat <<'END'
Eight networks, each with a curve whose dip lies early, mid or late in the day; 10 s a run. With no Gurobi licence, `mip` ran on CP-SAT.
`mip-warm` starts from IAM's plan, and `mip-paper` has the paper's rows and ten tangents.

END
  run './pitstop bench $RUNS/cases/paper --solvers exact,iam,iam-exact,mip,mip-warm,mip-paper,scip --time-limit 10 --known $KNOWN --out $RUNS/paper'
  tables summary paper
  tables comparison paper --solvers mip,iam,exact | sed -n '/^### /,$p'
  cat <<'END'
### What the paper reports

**Another machine and other sensor data:** a Core i7-12700H, IAM in Python with LKH, and two hours a run. Its curves, stop
duration and capable nodes are unpublished, and its 10-node networks are not the ones above. IAM's L is an estimate.

| Network | N/MN | Gurobi t (s) | Gurobi gap | IAM t (s) | IAM (U − L) / U |
| --- | --- | ---: | ---: | ---: | ---: |
| n10w180.002 | 10/2 | 0.25 | 0% | 55.45 | 0.25% |
| n10w10.002 | 10/3 | 0.54 | 0% | 45.66 | 0.04% |
| n20w180.003 | 20/3 | 7200 | 8.69% | 234.14 | 0.11% |
| n20w200.001 | 20/3 | 7200 | 3.22% | 200.93 | 0.50% |
| n40w120.001 | 40/4 | 7200 | no plan | 991.49 | 0.07% |
| n40w120.002 | 40/4 | 7200 | no plan | 407.31 | 0.07% |
| n80w100.001 | 80/6 | 7200 | no plan | 4373.82 | 0.44% |
END
}

formulations() {
  heading 'Root bounds of the three forms'
  cat <<'END'
The LP bound of [each form](../docs/mip.md#three-forms) on the 24 cases of [paper.md](paper.md), with 2 tangents, with 10, and with the whole curve.
`exact` proves the optima. No plan is known to the forms, so none has a cutoff. `compact` is the model that 1.0.0 called `tight`.

END
  run './pitstop bench $RUNS/cases/paper --solvers exact --solvers=solvers/relaxations/{paper,compact,tight}-{2,10,0}.json --time-limit 60 --out $RUNS/formulations'
  tables roots formulations
}

# open_tour SEED: 50 customers at random points of a 1,000 by 1,000 square, with no windows.
open_tour() {
  awk -v state="$1" 'function draw() { state = state * 16807 % 2147483647; return state % 1000 }
    BEGIN {
      print 51
      for (i = 0; i <= 50; i++) { x[i] = draw(); y[i] = draw() }
      for (i = 0; i <= 50; i++) for (j = 0; j <= 50; j++)
        printf "%d%s", sqrt((x[i] - x[j]) ^ 2 + (y[i] - y[j]) ^ 2) + 0.5, j < 50 ? " " : "\n"
      for (i = 0; i <= 50; i++) print 0, 100000
    }'
}

mip() {
  heading 'The MIP on wide windows'
  printf 'All runs start cold. [paper.md](paper.md) has the narrower windows, and SCIP.\n\n## Open tours of 50 customers, at 15 s\n\n'
  printf 'The script draws the points at random in a square of side 1,000.\n\n'
  mkdir -p "$RUNS/open-tours"
  for seed in 1 2 3 4 5; do open_tour "$seed" >"$RUNS/open-tours/open50-$seed.txt"; done
  run './pitstop bench $RUNS/open-tours --solvers cpsat --time-limit 15 --out $RUNS/mip-open'
  tables comparison mip-open
  printf '## The 60 Lyon cases, at 60 s\n\nThe known values are the optima that `exact` proved.\n\n'
  run './pitstop bench $RUNS/lyon-cases --solvers cpsat --time-limit 60 --known reports/plans/lyon-cases.csv --out $RUNS/mip-lyon'
  tables summary mip-lyon
}

exact() {
  heading '`exact` on every set'
  run './pitstop bench $RUNS/cases --solvers exact --time-limit 60 --known $KNOWN --out $RUNS/exact'
  tables sets exact
  printf 'Of the 24 `paper` cases, 18 are `gendreau` cases too, and count there.\n"From known" is negative where a plan beats a row that the reference left open. [best.solu](best.solu) has every value.\n'
  ./pitstop report "$RUNS/exact" --format solu >reports/best.solu
  plans cases exact
}

iam() {
  heading '`iam` on every set'
  printf 'Distances are from the optima of [best.solu](best.solu). 42 cases are infeasible, and 18 `paper` cases count under `gendreau`. The gap is to the cheap valid bound.\n\n'
  run './pitstop bench $RUNS/cases --solvers iam --time-limit 2 --known reports/best.solu --out $RUNS/iam'
  tables sets iam
}

makespan() {
  heading 'Plain makespan against the published optima'
  run './pitstop bench $DATA/tsptw --solvers exact --time-limit 60 --known $DATA/tsptw/makespan.csv --out $RUNS/makespan'
  tables sets makespan
  printf '## The six with no published optimum in the reference\n\n'
  run './pitstop bench $DATA/tsptw/SolomonPesant/rc{204.1,208.0} $DATA/tsptw/SolomonPotvinBengio/rc_{204.1,204.2,208.1,208.3}.txt --solvers exact --time-limit 60 --certificates --out $RUNS/open'
  tables comparison,certificates open
  printf '## `iam` on the Gendreau `.001` networks\n\n'
  run './pitstop bench $DATA/tsptw/GendreauDumasExtended/*.001.txt --solvers iam --time-limit 2 --known $DATA/tsptw/makespan.csv --out $RUNS/makespan-iam'
  tables summary makespan-iam
  ./pitstop report "$RUNS/makespan" --format solu >reports/makespan.solu
  plans makespan makespan
}

certificates() {
  heading 'Certificates'
  run './pitstop bench $RUNS/cases --solvers exact --time-limit 60 --certificates --known $KNOWN --out $RUNS/certificates'
  tables certificates certificates
  [ -e "$RUNS/exact" ] || exact >/dev/null
  printf 'Writing: against the same runs in [exact.md](exact.md), the median run takes %.2f times as long, and all together %.2f times.\n' \
    "$(paste <(seconds certificates) <(seconds exact) | awk '{ print $1 / $2 }' | median)" \
    "$(awk "BEGIN { print $(seconds certificates | total) / $(seconds exact | total) }")"
}

checkers() {
  heading 'The proven checker beside the Java one'
  cat <<'END'
[Both checkers](../docs/certificates.md#two-checkers) read the same certificates. They agree on one if they give the same verdict and exactly the same bound.
The Java checker runs in a warm JVM. The proven one starts a process for each certificate, which is most of its time on small ones.

END
  local certify='--solvers exact --time-limit 60 --certificates' folders=certified-cases,certified-makespan,certified-lyon,certified-travel
  # The 17 edge cases are not public.
  run "./pitstop bench \$RUNS/cases$([ -d "$DATA/cases/edge" ] && echo ' $DATA/cases/edge') $certify --out \$RUNS/certified-cases"
  run "./pitstop bench \$DATA/tsptw $certify --out \$RUNS/certified-makespan"
  run "./pitstop bench \$DATA/lyon/networks/*_0[12]_01.txt \$RUNS/lyon-cases/*_02_01-* $certify --out \$RUNS/certified-lyon"
  run "./pitstop bench \$DATA/tsptw/*/{n[246]0w*.001,n150w1[24]0.001,rbg04*,rc_20?.1}.* --objective travel-time $certify --out \$RUNS/certified-travel"
  run "make -C proofs && mvn -B test -Dquick -Dtest=ProvenCheckerTest -Dpitstop.mutants=10000 -Dpitstop.compare=\$RUNS/${folders//,/,\$RUNS/}"
  printf '| Certificates | Number | With arc costs | Refused by both | Java (s) | Proven (s) | Slowest | Disagreements | Too large |\n| --- | ---: | ---: | ---: | ---: | ---: | --- | ---: | ---: |\n'
  grep --no-group-separator -A 2 ' certificates, ' "$RUNS/$part.log" | paste -d ' ' - - - |
    sed -E -e "s|^$RUNS/||" -e 's/^([^:]+): ([0-9]+) certificates, ([0-9]+) with arc costs, ([0-9]+) refused; Java (.+) s, proven (.+) s \(slowest (.+)\) ([0-9]+) disagreements .* ([0-9]+) too large .*/| \1 | \2 | \3 | \4 | \5 | \6 | \7 | \8 | \9 |/'
  printf '\nThe originals are small seeded certificates, from the solver or made up, and each mutant is one of them with a random change.\n'
}

scale() {
  heading 'Start-up, overhead and size'
  local small=$RUNS/cases/paper/n20w200.001-mid.json wall
  printf '`solve` on the 20 customers of `n20w200.001-mid` takes %.2f s as a whole process (median of 11).\n\n' \
    "$(for _ in {1..11}; do timed ./pitstop solve "$small"; done | median)"
  rm -rf "$RUNS/overhead"
  wall=$(timed ./pitstop bench "$RUNS/cases/gendreau" --solvers exact --out "$RUNS/overhead")
  printf '`bench` with `exact` on the 390 `gendreau` cases takes %.1f s. Outside the solves that is %.1f ms a run, with start-up, audit and report.\n\n' \
    "$wall" "$(awk "BEGIN { print ($wall - $(seconds overhead | total)) * 1000 / 390 }")"
  printf '## 1,000 customers with narrow windows, in 2 GB\n\n'
  once large-networks './pitstop generate --customers 1000 --width 20,40 --slack 10 --count 2 --out $RUNS/large-networks'
  once large-cases './pitstop make $RUNS/large-networks --medians 10 --duration 20 --rate 7.2 --life weibull:4,200 --age 50 --dip 0.5 --least-cost 300 --out $RUNS/large-cases'
  run './pitstop bench $RUNS/large-cases --solvers exact,iam --time-limit 10 --memory 2g --out $RUNS/large'
  tables comparison large
}

lyon() {
  heading '`exact` on the road times of Lyon'
  printf 'Networks are named `nodes_tightness_matrix_layout`. At tightness 0 every window opens at 0; "wide" means tightness 0 or 25.\n\n## Makespan: the 120 wide networks of 41 nodes\n\n'
  run './pitstop bench $DATA/lyon/networks/41_{0,25}_* --solvers exact --time-limit 60 --certificates --out $RUNS/lyon-wide'
  tables sets,certificates lyon-wide
  printf '## Makespan: the other 600\n\nThe known values are the 480 optima of Soulignac.\n\n'
  run './pitstop bench $DATA/lyon/networks/{21_,31_,41_50_,41_100_}* --solvers exact --time-limit 60 --certificates --known $DATA/lyon/makespan.csv --out $RUNS/lyon-rest'
  tables sets,certificates lyon-rest
  plans lyon-makespan lyon-wide lyon-rest
  printf '## The 60 cases with maintenance\n\n'
  for limit in 1 30; do
    run "./pitstop bench \$RUNS/lyon-cases --solvers exact --time-limit $limit --out \$RUNS/lyon-cases-$limit"
    tables sets "lyon-cases-$limit"
  done
  plans lyon-cases lyon-cases-30
}

# once NAME COMMAND: like run, unless the folder that it makes is there from an earlier call.
once() { if [ -e "$RUNS/$1" ]; then show "$2"; else run "$2"; fi; }

# hard_cases NAME CUSTOMERS COUNT FIRST_SEED
hard_cases() {
  once "$1-networks" "./pitstop generate --style hard --customers $2 --count $3 --seed $4 --out \$RUNS/$1-networks"
  once "$1-cases" "./pitstop make \$RUNS/$1-networks --medians 4 --duration 20 --rate 7.2 --life weibull:4,200 --age 50 --dip 0.5 --least-cost 300 --ignore-depot-window --out \$RUNS/$1-cases"
}

hard() {
  heading 'Generated networks with wide windows'
  printf 'The method was tuned on other seeds than these.\n\n## 80 and 100 customers, at 60 s\n\n'
  hard_cases hard 80,100 5 11
  run './pitstop bench $RUNS/hard-cases --solvers exact --time-limit 60 --out $RUNS/hard'
  tables comparison hard
  printf '## 100 to 200 customers, at 2 s\n\n'
  hard_cases quick 100,150,200 2 21
  run './pitstop bench $RUNS/quick-cases --solvers exact,iam --time-limit 2 --out $RUNS/quick'
  tables comparison quick
  printf '## 1,000 customers at 2 s, and 5,000 at 10 s, in 2 GB\n\n'
  printf 'The windows are laid around the nearest-neighbour tour, which the local search also starts from, so a first plan is easy here.\n\n'
  once huge-networks './pitstop generate --style hard --customers 1000,5000 --out $RUNS/huge-networks'
  run 'for k in 1000:2 5000:10; do ./pitstop bench $RUNS/huge-networks/n${k%:*}h* --solvers exact,iam --time-limit ${k#*:} --memory 2g --out $RUNS/huge-${k%:*}; done'
  tables comparison huge-1000
  tables comparison huge-5000
}

# speed_up NAME ARGUMENTS: each instance on one thread and right after on two, since the machine's speed drifts.
speed_up() {
  run "./pitstop bench $2 --solvers exact,\$RUNS/exact-2.json --time-limit 60 --out \$RUNS/threads-$1"
  tables comparison "threads-$1"
  seconds "threads-$1" | paste - - | awk '
    function say(which, n, one, two) { printf "%s take %.1f s in all, and %.1f s on two threads, which is %.2f times as fast.\n", sprintf(which, n), one, two, one / two }
    $1 < 60 { closed++; one += $1; two += $2; if ($1 > 5) { long++; long_one += $1; long_two += $2 } }
    END { say("The %d that one thread closes in over 5 s", long, long_one, long_two); say("All %d that it closes", closed, one, two); print "" }'
}

threads() {
  heading 'One thread and two'
  printf '[The manual](../docs/exact.md#threads) says what the threads do. `exact-2` is `exact` on two threads. The sharing of work was tuned on other generated seeds, but two of these cases and two of the Lyon ones were studied for it.\n\n'
  run "echo '{\"format\": \"pitstop-solver/1\", \"solver\": \"exact\", \"threads\": 2}' >\$RUNS/exact-2.json"
  printf '## With maintenance\n\nThe cases are those of [hard.md](hard.md) with 80 and 100 customers, ten more with 100, and the ten widest Lyon cases.\n\n'
  hard_cases hard 80,100 5 11 >/dev/null
  hard_cases more 100 10 16
  speed_up stops '$RUNS/hard-cases $RUNS/more-cases $RUNS/lyon-cases/41_0_*'
  printf '## Makespan\n\nWith no stop there is only one interval, so the second thread can only help.\n\n'
  once plain-networks './pitstop generate --style hard --customers 120,140 --count 5 --seed 11 --out $RUNS/plain-networks'
  speed_up makespan '$RUNS/plain-networks'
  printf '## Total travel time\n\n'
  speed_up travel '$DATA/tsptw/OhlmannThomas/n200* --objective travel-time'
}

travel-time() {
  heading 'Total travel time, and a cost per unit of distance'
  local known='--known $DATA/travel-time/best-known.csv'
  printf '## `exact` on the 467 public networks, at 60 s\n\n'
  run "./pitstop bench \$DATA/tsptw --objective travel-time --solvers exact --time-limit 60 --certificates $known --out \$RUNS/travel"
  tables sets,certificates travel
  printf '### The six whose optimum was open in the literature\n\nThese rows are from the run above. Each optimum equals the best known cost. [plans/travel-time.csv](plans/travel-time.csv) has all routes.\n\n'
  tables comparison travel | grep -E '^\| (Instance|---|n200w120\.00[135]|n200w140\.00[14]|rc204\.2) '
  echo
  plans travel-time travel
  printf '## `iam` on the 467, at 2 s\n\n'
  run "./pitstop bench \$DATA/tsptw --objective travel-time --solvers iam --time-limit 2 $known --out \$RUNS/travel-iam"
  tables sets travel-iam
  printf '## The 24 cases on the paper'"'"'s networks, with a cost of 5 for each unit of distance\n\nThese networks have only a matrix, so its travel times stand for the distances.\n\n'
  once distance-cases './pitstop make $RUNS/cases/paper --distance-cost 5 --out $RUNS/distance-cases'
  run './pitstop bench $RUNS/distance-cases --solvers exact --time-limit 10 --certificates --out $RUNS/distance'
  tables sets distance
}

# $PEERS is a folder with the presets fontaine.json, lkh.json and lkh-travel.json, which are no part of Pitstop.
peers() {
  heading '`exact` and `iam` beside other solvers'
  cat <<'END'
| solver | source | settings |
| --- | --- | --- |
| `fontaine` | Fontaine, Dibangoye and Solnon (2023); github.com/romainfontaine/tdtsptw-ejor23 at f251c5e | `solve ACS constant FILE -h=oia -mem-limit-gb=8`, one thread, g++ 12 with its makefile's flags |
| `lkh` | Helsgaun's LKH 3.0.6; github.com/cerebis/LKH3 at 9a51de3 | `SPECIAL`, `MAKESPAN = YES`, one run with no limit on trials; its last tour at the time limit counts |

Each joins as [a preset](../docs/benchmarking.md#your-own-solver) with a small Python adapter, whose start counts as its time. Neither knows of maintenance.
`fontaine` reports a bound only when it has proven an optimum, and `lkh` never does.

## Wide Lyon networks of 31 and 41 nodes, at 10 s

END
  run './pitstop bench $DATA/lyon/networks/{31,41}_{0,25}_0[4-6]_02.txt --solvers exact,$PEERS/fontaine.json --time-limit 10 --out $RUNS/peers-lyon'
  tables summary,comparison peers-lyon
  printf '## Generated networks of 100 to 200 customers, at 2 s\n\n'
  hard_cases quick 100,150,200 2 21 | sed -n 1,4p
  run './pitstop bench $RUNS/quick-networks/*.txt --solvers exact,iam,$PEERS/lkh.json --time-limit 2 --out $RUNS/peers-quick'
  tables comparison peers-quick
  printf '## Total travel time, at 2 s\n\nThe networks are those of Ohlmann and Thomas, of Pesant et al., and the `.001` ones of Gendreau et al. with 100 customers. `lkh-travel` is `lkh` without `MAKESPAN = YES`.\n\n'
  run './pitstop bench $DATA/tsptw/{OhlmannThomas,SolomonPesant} $DATA/tsptw/GendreauDumasExtended/n100*.001.txt --objective travel-time --solvers iam,$PEERS/lkh-travel.json --time-limit 2 --known $DATA/travel-time/best-known.csv --out $RUNS/peers-travel'
  tables sets peers-travel
}

# The cases come from the public networks, by the recipe that anyone can run.
./pitstop make "$DATA/tsptw" --benchmark tsptw --out "$RUNS/cases"
./pitstop make "$DATA/lyon/networks" --benchmark lyon --out "$RUNS/lyon-cases"

parts=("$@")
((${#parts[@]})) || parts=(paper formulations mip exact iam makespan travel-time certificates checkers scale lyon hard threads ${PEERS:+peers} sensors policies)
for part in "${parts[@]}"; do
  case $part in
    sensors | policies) "reports/make-$part.sh" ;;
    paper | formulations | mip | exact | iam | makespan | travel-time | certificates | checkers | scale | lyon | hard | threads | peers)
      "$part" >"$RUNS/$part.draft"
      mv "$RUNS/$part.draft" "reports/$part.md"
      ;;
    *) echo "make.sh: there is no part '$part'" >&2 && exit 2 ;;
  esac
done
