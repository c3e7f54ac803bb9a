# `make bench` runs every part, one at a time, and `make bench-PART` runs one. The parts are those
# of tests/bench/run, a program for each tests/bench/bench_PART.c, and tests/bench/decide.

BENCH_SCRIPTED = table3 walrus scaling throughput triples amalgam auto small generators
BENCH_COMPILED = $(patsubst tests/bench/bench_%.c,%,$(wildcard tests/bench/bench_*.c))
BENCH_PROGRAMS = $(BENCH_COMPILED:%=$(BUILD)/tests/bench/bench_%)

$(BENCH_PROGRAMS): %: %.o $(BUILD)/support.a $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

bench:
	@for part in $(BENCH_SCRIPTED) $(BENCH_COMPILED) decide; do $(MAKE) -s bench-$$part || exit; echo; done

$(BENCH_SCRIPTED:%=bench-%): bench-%: $(BUILD)/rsym
	@$(NEED) python3 time
	@RSYM=$(BUILD)/rsym tests/bench/run $*

$(BENCH_COMPILED:%=bench-%): bench-%: $(BUILD)/tests/bench/bench_%
	@$<

STAGE_STARTS = choice_make structure_search_run chains_build composite_begin \
  composite_finish bigons_try flat_search_run proof_submit

$(BUILD)/tests/bench/stages: %: %.o $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(STAGE_STARTS:%=-Wl,--wrap=%) $(LIBS) -o $@

bench-decide: $(BUILD)/rsym $(BUILD)/tests/bench/stages
	@$(NEED) python3 time
	@RSYM=$(BUILD)/rsym STAGES=$(BUILD)/tests/bench/stages tests/bench/decide $(PARTS)

.PHONY: bench bench-decide $(addprefix bench-,$(BENCH_SCRIPTED) $(BENCH_COMPILED))
