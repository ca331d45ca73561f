writtenFrom: GNU make 3.82, from memory
files:
  Makefile: |
    all:
    include rules.mk
    rules.mk:
    	touch $@
