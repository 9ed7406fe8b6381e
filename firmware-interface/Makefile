# The module's end of the wire. Run it through scripts/build-firmware, which provides nanopb.

OUT := target/firmware
NANOPB := target/nanopb
GENERATED := $(OUT)/generated
PROTOS := ../protocol/src/main/protobuf
MAIN := src/main/c
TEST := src/test/c
EXAMPLES := src/test/examples

MESSAGES := $(GENERATED)/hexswarm/image.pb.c $(GENERATED)/hexswarm/wire.pb.c
CORE := $(wildcard $(MAIN)/core/*.c) $(MESSAGES) $(addprefix $(NANOPB)/pb_,common.c decode.c encode.c)
HEADERS := $(wildcard $(MAIN)/core/*.h $(MAIN)/ports/*/*.h $(TEST)/*.h) $(MESSAGES)

FLAGS := -std=c99 -Wall -Wextra -Wpedantic -Wshadow -Werror -g -I$(MAIN)/core -I$(GENERATED) -I$(NANOPB) \
	-DPB_BUFFER_ONLY -DPB_NO_ERRMSG -DPB_C99_STATIC_ASSERT

# Three ways to compile, each into a directory of its own.
host := $(CC) -O2 -fPIC -D_XOPEN_SOURCE=700
arm := arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os -fconserve-stack -fno-inline-functions-called-once \
	-ffunction-sections -fdata-sections
checked := clang -O1 -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all -D_XOPEN_SOURCE=700

define compile
$(OUT)/$1/%.o: %.c $(HEADERS) Makefile
	mkdir -p $$(@D)
	$($1) $$(FLAGS) -c -o $$@ $$<
endef
$(foreach way,host arm checked,$(eval $(call compile,$(way))))

# The core and the sources $2, compiled in the way $1.
with_core = $(patsubst %.c,$(OUT)/$1/%.o,$(wildcard $2) $(CORE))

# GCC 12 sees a null argument on a path of nanopb's that cannot be taken.
$(OUT)/host/$(NANOPB)/pb_encode.o: FLAGS += -Wno-nonnull

# Tracing the comparisons in these teaches a fuzzer little, and takes most of its time.
$(OUT)/checked/$(MAIN)/core/frame.o $(OUT)/checked/$(NANOPB)/%.o $(OUT)/checked/$(TEST)/flash.o: \
	FLAGS += -fno-sanitize-coverage=trace-cmp

.DEFAULT_GOAL := firmware
.PHONY: firmware host microbit messages test fuzz
.DELETE_ON_ERROR:
.SECONDARY:

firmware: host microbit
host: $(OUT)/host-module
microbit: $(OUT)/microbit.elf $(OUT)/microbit.hex
messages: $(MESSAGES)

$(MESSAGES): $(GENERATED)/%.pb.c: $(PROTOS)/%.proto $(MAIN)/core/wire.options
	mkdir -p $(GENERATED)
	protoc -I$(PROTOS) --nanopb_opt=-f$(MAIN)/core/wire.options --nanopb_opt=-q --nanopb_out=$(GENERATED) $<

$(OUT)/host-module: $(call with_core,host,$(MAIN)/ports/host/*.c)
	$(host) -o $@ $^

$(OUT)/microbit.elf: $(MAIN)/ports/microbit/microbit.ld $(call with_core,arm,$(MAIN)/ports/microbit/*.c)
	$(arm) -nostartfiles --specs=nano.specs -Wl,--gc-sections -o $@ -T $^
	arm-none-eabi-size $@

$(OUT)/microbit.hex: $(OUT)/microbit.elf
	arm-none-eabi-objcopy -O ihex $< $@

# Tests. Those in Java load the library, and run `examples` on rows of their own.

$(OUT)/libmodule.so: $(call with_core,host,$(TEST)/binding.c $(TEST)/flash.c)
	$(host) -shared -Wl,-Bsymbolic -o $@ $^

$(OUT)/examples: $(call with_core,checked,$(TEST)/*example*.c $(TEST)/row.c)
	$(checked) -o $@ $^

$(OUT)/power_failure: $(call with_core,checked,$(addprefix $(TEST)/,power_failure.c rig.c flash.c))
	$(checked) -o $@ $^

$(OUT)/fuzz_%: $(OUT)/checked/$(TEST)/fuzz_%.o $(call with_core,checked,$(TEST)/rig.c $(TEST)/flash.c)
	$(checked) -fsanitize=fuzzer -o $@ $^

test: firmware fuzz $(addprefix $(OUT)/,libmodule.so examples power_failure)
	cat $(EXAMPLES)/*.txt | $(OUT)/examples
	$(OUT)/power_failure

# A short seeded pass, unless scripts/fuzz-firmware says otherwise.
RUNS := 30000
FUZZ_OPTIONS = -seed=1 -runs=$(RUNS)
fuzz-module: RUNS := 5000

# What each fuzzer starts from.
fuzz-frames: TABLES := $(EXAMPLES)/frames.txt
fuzz-program: TABLES := $(EXAMPLES)/machine.txt $(EXAMPLES)/verifier.txt
fuzz-module: HINTS := -dict=$(TEST)/fuzz_module.dict -len_control=0

fuzz: fuzz-frames fuzz-program fuzz-module

fuzz-%: $(OUT)/fuzz_% $(OUT)/examples
	rm -rf $<.corpus && mkdir $<.corpus
	$(if $(TABLES),cat $(TABLES) | $(OUT)/examples $<.corpus >/dev/null || true)
	$< $(FUZZ_OPTIONS) $(HINTS) -max_len=600 -timeout=60 -artifact_prefix=$<- $<.corpus 2>$<.log || { tail -n 60 $<.log; false; }
	echo "fuzz_$*: $$(tail -n 1 $<.log)"
