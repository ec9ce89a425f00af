# Builds the example against an installed texgate. If that is not under /usr or /usr/local:
#   PKG_CONFIG_PATH=PREFIX/lib/pkgconfig make

CFLAGS ?= -O2 -Wall -Wextra
PKG_CONFIG ?= pkg-config

SOURCES := $(wildcard *.c)
HEADERS := $(wildcard *.h)
COMPILE = $(CC) -std=c99 $(CFLAGS) $(shell $(PKG_CONFIG) --cflags texgate) $(SOURCES) $(LDFLAGS)

driver: $(SOURCES) $(HEADERS)
	$(COMPILE) $(shell $(PKG_CONFIG) --libs texgate) -o $@

# Given -ltexgate, the linker would take the shared library.
driver-static: $(SOURCES) $(HEADERS)
	$(COMPILE) $(patsubst -ltexgate,-l:libtexgate.a,$(shell $(PKG_CONFIG) --static --libs texgate)) -o $@

clean:
	rm -f driver driver-static

.PHONY: clean
