#!/bin/sh
# A solver or preprocessor that runs $MOCK, with the formula's path in $formula.
for formula; do :; done
eval "$MOCK"
