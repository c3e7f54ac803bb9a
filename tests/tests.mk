# Each tests/DIR/test_*.c is a Check program, and each tests/DIR/test_*.py a unittest module.

TEST_PACKAGES = $(BUILD_PACKAGES) pkg-config check python3 gap-core parallel strace texlive-latex-base
SUPPORT_OBJECTS = $(call objects,$(wildcard tests/support/*.c tests/oracle/*.c))
TEST_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(call files_under,tests,test_*.c))
TEST_SCRIPTS := $(call files_under,tests,test_*.py)
TESTS = $(TEST_PROGRAMS) $(TEST_SCRIPTS)

$(BUILD)/tests/%.o: tests/%.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -Itests -Wall -MMD -MP -c $< -o $@

$(BUILD)/support.a: $(SUPPORT_OBJECTS)
	@rm -f $@
	@$(AR) rcs $@ $^

CHECK_LIBS = $$(pkg-config --libs check)
ALLOCATION_TEST = $(BUILD)/tests/limits/test_allocation

$(filter-out $(ALLOCATION_TEST),$(TEST_PROGRAMS)): %: %.o $(BUILD)/support.a $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) $(CHECK_LIBS) -o $@

# This test holds the whole command, with a pool that asks malloc for every block, and stands
# between malloc and all that is linked statically: GLPK and Jansson too, where they have archives.
$(BUILD)/tests/limits/pool.o: src/util/pool.c $(BUILD)/src/util/pool.o
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -DPOOL_NO_CHUNKS -c $< -o $@

$(BUILD)/tests/limits/main.o: $(BUILD)/src/cli/main.o
	@mkdir -p $(@D)
	$(OBJCOPY) --redefine-sym main=command_main $< $@

$(ALLOCATION_TEST): %: %.o $(BUILD)/tests/limits/pool.o $(BUILD)/tests/limits/main.o \
    $(filter-out %/main.o,$(COMMAND_OBJECTS)) $(BUILD)/support.a $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free \
	  $(COMMAND_LIBS) $(CHECK_LIBS) -o $@

check: test-tools
	@$(MAKE) -s run-tests

test-tools:
	@$(NEED) $(TEST_PACKAGES)

run-tests: $(BUILD)/rsym $(TESTS)
	@RSYM=$(abspath $(BUILD)/rsym) tests/run $(TESTS)

# A sanitizer's own exit code is 1 by default, which would pass for "inconclusive".
sanitize: test-tools
	@SANITIZED=1 ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1 UBSAN_OPTIONS=exitcode=99 \
	  $(MAKE) -s run-tests BUILD=$(BUILD)/sanitize \
	  CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

THREADED = api/test_api api/test_decide automata/test_race automata/test_waves solver/test_answers util/test_crew

sanitize-threads: test-tools
	@SANITIZED=1 $(MAKE) -s run-tests BUILD=$(BUILD)/threads CFLAGS='-O1 -g -fsanitize=thread' \
	  TESTS='tests/cli/test_batch.py tests/cli/test_decide.py $(THREADED:%=$(BUILD)/threads/tests/%)'

# These build the project again from the tarball and from a clone, so `make check` leaves them out.
check-install: test-tools
	@$(NEED) git man-db dpkg-dev
	@tests/run tests/install/check_install.py

.PHONY: check test-tools run-tests sanitize sanitize-threads check-install
