# Builds the plugin in the current folder. `./build.sh coq` runs this in build/coq/coq-mmlink.
HERE := $(dir $(lastword $(MAKEFILE_LIST)))
VPATH := $(HERE) $(HERE)src
MODULES := cbor rules link reflect elaborate queries syntax
OCAMLOPT := ocamlfind ocamlopt -package coq-core.plugins.ltac,zarith -rectypes -thread -warn-error +a

MMLink.vo: $(HERE)MMLink.v $(HERE)META mmlink_plugin.cmxs
	cp $(filter $(HERE)%,$^) .
	OCAMLPATH=.. coqc -Q . MMLink MMLink.v

mmlink_plugin.cmxs: $(MODULES:=.ml) exchange.c
	$(foreach file,$(filter %.ml,$^),$(OCAMLOPT) -for-pack Mmlink_plugin -o $(basename $(notdir $(file))).cmx -c $(file) &&) true
	$(OCAMLOPT) -ccopt "-Wall -Werror -I$(HERE).." -c $(filter %.c,$^)
	$(OCAMLOPT) -pack -o mmlink_plugin.cmx $(MODULES:=.cmx)
	$(OCAMLOPT) -shared -o $@ mmlink_plugin.cmx exchange.o -ccopt -L../.. -cclib -lmmlink -ccopt '-Wl,-rpath,\$$ORIGIN/../..'

rules.ml: arithmetic.wl
	{ printf 'let text = {wl|'; cat $<; printf '|wl}\n'; } >$@

syntax.ml: $(HERE)src/syntax.mlg
	cp $< . && coqpp syntax.mlg
