#!/bin/sh
# Writes reports/sensors.md again. Run it from the project's root.
set -eu
PITSTOP=${PITSTOP:-./pitstop}
DATA=${PITSTOP_DATA:-../shared/data}
draft=$(mktemp)
trap 'rm -f "$draft" "$draft.err" "$draft.json" "$draft.csv"' EXIT

# section TITLE CREDIT ARGUMENTS: the command, its tables, and what it said on standard error.
section() {
  printf '\n@@ %s\n\n%s\n\n```sh\n./pitstop fit %s --format markdown\n```\n\n' "$1" "$2" "$3"
  eval "\$PITSTOP fit $3 --format markdown --out \"\$draft.json\"" 2>"$draft.err" || { cat "$draft.err" >&2; exit 1; }
  if [ -s "$draft.err" ]; then
    printf '\n```text\n%s\n```\n' "$(cat "$draft.err")"
  fi
}

# official SET: the error on a C-MAPSS test set, of the model that the last section fitted.
official() {
  $PITSTOP forecast "$draft.json" "$DATA/sensors/cmapss_$1_test.csv" --fleet --time-scale 1 --format csv >"$draft.csv"
  LC_ALL=C awk -F, '
    function cap(life) { return life > 125 ? 125 : life }
    FNR == 1 { next }
    NR == FNR { truth[$1] = $2; next }
    { squares += (cap($3) - cap(truth[$1])) ^ 2; held += $4 <= truth[$1] && truth[$1] <= $5; engines++ }
    END {
      printf "\nOn the official test set of %d other engines, `forecast --fleet` with this model has an RMSE of %.1f cycles,\n", engines, sqrt(squares / engines)
      printf "with the median and the truth capped at 125. Its 90%% intervals hold %d of the true lives.\n", held
    }' "$DATA/sensors/cmapss_$1_test_rul.csv" "$draft.csv"
}

{
  cat <<'END'
# Remaining life on public histories

Made by `reports/make-sensors.sh`. `$DATA` is the folder of public data, which is not part of Pitstop.
No figure is timed, so none depends on the hardware.

Every fit uses the defaults and at most a threshold; `--folds 100` only holds the engines out one by one. The whole fit,
the choice of model included, is repeated without each unit before that unit is forecast. The defaults themselves were
settled with these data sets in view, the C-MAPSS test sets among them, so expect new
data to do somewhat worse. [The manual](../docs/sensors.md#reading-the-validation) explains the columns.
END
  section 'Alloy-A cracks (measured)' \
    'Hudak, Saxena, Bucci and Malcolm (1978), by way of Meeker and Escobar (1998).' \
    '"$DATA"/sensors/alloy_a_crack.csv --threshold 1.6'
  section 'GaAs lasers (measured)' \
    'Meeker and Escobar (1998). The threshold of 6 is ours: only 3 lasers reach their 10.' \
    '"$DATA"/sensors/gaas_laser.csv --threshold 6'
  section 'Virkler cracks (measured)' \
    'Virkler, Hillberry and Goel (1979).' \
    '"$DATA"/sensors/virkler_crack.csv --threshold 49.8'
  section 'C-MAPSS FD001 engines (simulated by NASA)' \
    'Saxena and Goebel (2008).' \
    '"$DATA"/sensors/cmapss_fd001_units_001_050.csv "$DATA"/sensors/cmapss_fd001_units_051_100.csv --folds 100'
  official fd001
  section 'C-MAPSS FD003 engines (simulated by NASA)' \
    'Saxena and Goebel (2008). These engines fail in two ways, so no one threshold describes them.' \
    '"$DATA"/sensors/cmapss_fd003_train.csv --folds 100'
  official fd003
  section 'HUST batteries (measured)' \
    'Ma et al. (2022), by way of Wang et al. (2024). The capacity of 77 cells, at every tenth cycle.' \
    '"$DATA"/sensors/hust_battery_capacity.csv'
  section 'FEMTO bearings (measured): the sensor adds little' \
    'Nectoux et al., FEMTO-ST (2012). The rows at fixed fractions of life flatter a forecast that always says "soon"; the whole-life row does not, and it sets off the warning.' \
    '"$DATA"/sensors/femto_bearing_rms.csv'
  section 'NASA batteries (measured): too few to tell' \
    'Saha and Goebel (2007). A falling signal, from four cells.' \
    '"$DATA"/sensors/nasa_battery_capacity.csv --threshold 1.4'
} >"$draft"
# The tables' own headings go one level below the sections'.
sed -e 's/^## /### /' -e 's/^@@ /## /' "$draft" >reports/sensors.md
