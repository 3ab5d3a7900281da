From Pitstop Require Import Checker.
Print Assumptions check_sound.
