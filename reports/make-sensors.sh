#!/bin/sh
# Writes reports/sensors.md again. Run it from the project's root.
set -eu
PITSTOP=${PITSTOP:-./pitstop}
DATA=${PITSTOP_DATA:-../shared/data}
draft=$(mktemp)
trap 'rm -f "$draft" "$draft.err"' EXIT

# section TITLE CREDIT ARGUMENTS: the command, its tables, and what it said on standard error.
section() {
  printf '\n@@ %s\n\n%s\n\n```sh\n./pitstop fit %s --format markdown\n```\n\n' "$1" "$2" "$3"
  eval "\$PITSTOP fit $3 --format markdown" 2>"$draft.err" || { cat "$draft.err" >&2; exit 1; }
  if [ -s "$draft.err" ]; then
    printf '\n```text\n%s\n```\n' "$(cat "$draft.err")"
  fi
}

{
  cat <<'END'
# Remaining life on public histories

Made by `reports/make-sensors.sh`. `$DATA` is the folder of public data, which is not part of Pitstop.
No figure is timed, so none depends on the hardware.

Every fit uses the defaults and at most a threshold. The whole fit is repeated without each unit before
that unit is forecast. The defaults themselves were settled with these data sets in view, so expect new
data to do somewhat worse. [The manual](../docs/sensors.md#reading-the-validation) explains the columns.
END
  section 'Alloy-A cracks (measured)' \
    'Hudak, Saxena, Bucci and Malcolm (1978), by way of Meeker and Escobar (1998). Target: errors of at most 3, 3 and 3%, covering 80%.' \
    '"$DATA"/sensors/alloy_a_crack.csv --threshold 1.6'
  section 'GaAs lasers (measured)' \
    'Meeker and Escobar (1998). The threshold of 6 is ours: only 3 lasers reach their 10. Target: at most 7, 5.5 and 3.5%.' \
    '"$DATA"/sensors/gaas_laser.csv --threshold 6'
  section 'Virkler cracks (measured)' \
    'Virkler, Hillberry and Goel (1979). Target: at most 3.5, 2.5 and 1.5%, covering 80%.' \
    '"$DATA"/sensors/virkler_crack.csv --threshold 49.8'
  section 'C-MAPSS FD001 engines (simulated by NASA)' \
    'Saxena and Goebel (2008). Target: better than no sensor at 75 and 90% of life.' \
    '"$DATA"/sensors/cmapss_fd001_units_001_050.csv "$DATA"/sensors/cmapss_fd001_units_051_100.csv'
  section 'FEMTO bearings (measured): the model does not fit' \
    'Nectoux et al., FEMTO-ST (2012). The rows at fixed fractions of life flatter a forecast that always says "soon"; the whole-life row does not, and it sets off the warning.' \
    '"$DATA"/sensors/femto_bearing_rms.csv'
  section 'NASA batteries (measured): too few to tell' \
    'Saha and Goebel (2007). A falling signal, from four cells.' \
    '"$DATA"/sensors/nasa_battery_capacity.csv --threshold 1.4'
} >"$draft"
# The tables' own headings go one level below the sections'.
sed -e 's/^## /### /' -e 's/^@@ /## /' "$draft" >reports/sensors.md
