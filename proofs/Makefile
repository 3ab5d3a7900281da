# Checks the proof, and builds the checker that it is about. See README.md.
SOURCES := $(wildcard theories/*.v)
COQC := coqc -q -noglob -Q theories Pitstop

.PHONY: all proof clean
.DELETE_ON_ERROR:

all: proof build/pitstop-check

proof: $(SOURCES:.v=.vo) build/assumptions.txt

%.vo: %.v
	$(COQC) $<

# Coq accepts axioms and unfinished proofs, so ask it what the theorem rests on.
build/assumptions.txt: extraction/Assumptions.v theories/Checker.vo | build
	$(COQC) -o build/Assumptions.vo $< > $@
	@cat $@
	test "$$(cat $@)" = "Closed under the global context"

build/checker.ml: extraction/Extract.v build/assumptions.txt
	$(COQC) -o build/Extract.vo $<

build/pitstop-check: build/checker.ml extraction/runtime.ml extraction/main.ml
	cp extraction/runtime.ml extraction/main.ml build
	cd build && ocamlfind ocamlopt -package zarith -linkpkg -inline 100 -w -a \
	  runtime.ml checker.mli checker.ml main.ml -o pitstop-check

build:
	mkdir -p $@

build/dependencies: $(SOURCES) | build
	coqdep -Q theories Pitstop $(SOURCES) > $@

clean:
	rm -rf build theories/*.vo theories/*.vok theories/*.vos theories/.*.aux extraction/.*.aux .*.cache

ifneq ($(MAKECMDGOALS),clean)
include build/dependencies
endif
