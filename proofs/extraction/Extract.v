(** Turns the checker into OCaml. Each directive here is trusted to mean what it replaces. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Pitstop Require Import Checker.

Extract Inlined Constant Z.leb => "Big_int_Z.le_big_int".
Extract Inlined Constant Z.ltb => "Big_int_Z.lt_big_int".
Extract Inlined Constant Z.land => "Runtime.logand".
Extract Inlined Constant Z.lor => "Runtime.logor".
Extract Inlined Constant Z.lxor => "Runtime.logxor".
Extract Inlined Constant Z.testbit => "Runtime.testbit".

(** Code that builds or opens an array in any other way does not compile. *)
Extract Inductive array => "Runtime.t" [ "use_tabulate" ] "use_get".
Extract Inlined Constant tabulate => "Runtime.tabulate".
Extract Inlined Constant get => "Runtime.get".

Extraction "build/checker.ml" check.
